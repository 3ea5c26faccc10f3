"""Today's counts beside the baseline's."""

from collections.abc import Mapping

from harness.gate.baseline import Count

THRESHOLD = 0.02


def complaint(count: Count, allowed: Count | None, threshold: float = THRESHOLD) -> str:
    if allowed is None:
        return "NO BASELINE"
    return "SLOWER" if count.instructions > allowed.instructions * (1 + threshold) else ""


def remark(count: Count, allowed: Count | None, threshold: float, *, accepting: bool) -> str:
    if accepting:
        return "" if allowed else "added"
    if allowed and count.instructions < allowed.instructions * (1 - threshold):
        return "faster: --accept keeps it so"
    return complaint(count, allowed, threshold)


def print_table(
    counts: Mapping[str, Count], allowed: Mapping[str, Count], threshold: float, *, accepting: bool
) -> None:
    width = max(map(len, counts))
    print(f"{'case':{width}} {'baseline':>12} {'now':>12} {'change':>8}")
    for case, count in counts.items():
        old = allowed[case].instructions if case in allowed else 0
        change = f"{count.instructions / old - 1:+.2%}" if old else "-"
        said = remark(count, allowed.get(case), threshold, accepting=accepting)
        print(
            f"{case:{width}} {old or '-':>12} {count.instructions:12} {change:>8}  {said}".rstrip()
        )
