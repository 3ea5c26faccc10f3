"""The table of a sweep: its sizes, our times, the published ones, and its further columns."""

from harness.experiments.experiment import Sweep
from harness.experiments.quantity import NoValueError, show
from harness.experiments.rows import Row, Times, rows_of
from plots.document import Block, Cell, Number, Paragraph, Table


def cell_of(row: Row, formula: str) -> Cell:
    try:
        value = row.quantity(formula)
        unit = "s" if value.seconds == 1 else ""
        return Cell(show(value), number=Number(value.median, unit, value.bound))
    except NoValueError as absent:
        return Cell(str(absent), mood="absent")


def tabulate(file_name: str, sweep: Sweep, times: Times) -> list[Block]:
    rows = rows_of(sweep, times)
    if not rows:
        raise ValueError(f"the sweep {sweep.title!r} has no row")
    columns = {
        **sweep.labelled(list(sweep.series())),
        **{label: name for name, label in sweep.published.items()},
        **sweep.labelled(sweep.columns),
    }
    body = [
        [Cell(str(key)) for key in row.sizes().values()]
        + [cell_of(row, formula) for formula in columns.values()]
        for row in rows
    ]
    unrun = sum(any(cell.text == "not run" for cell in line) for line in body)
    remark = f", {unrun} not run (FULL=1, or --full, runs them)" if unrun else ""
    title = f"{sweep.title}: {len(rows)} rows{remark}"
    reasons = dict.fromkeys(
        f"Skipped: {label}, where {reason}."
        for row in rows
        for label, name in sweep.labelled(list(sweep.series())).items()
        if isinstance(reason := times.get(row.case(name)), str)
    )
    header = [*rows[0].sizes(), *columns]
    warnings = []
    if sweep.flags:
        header.append("flags")
        for row, line in zip(rows, body, strict=True):
            raised = "; ".join(row.raised_flags())
            line.append(Cell(raised, mood="bad" if raised else ""))
            warnings += [Paragraph(f"At {row.place()}: {raised}.", warning=True)] if raised else []
    return [Table(file_name, header, body, title), *map(Paragraph, reasons), *warnings]
