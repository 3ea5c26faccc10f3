"""What the results were measured on, and what a reader should be warned of."""

from collections.abc import Mapping
from typing import Any

from harness.experiments.results import MACHINE, Results, newest_context
from plots.document import Cell, Table

Context = Mapping[str, Any]


def peers_of(context: Context) -> str:
    transforms = "with" if context.get("flint_fft_small") else "without"
    avx = "with" if context.get("ntl_avx_fft") else "without"
    return (
        f"FLINT {context['flint_version']} {transforms} fft_small, "
        f"NTL {context['ntl_version']} {avx} the AVX FFT"
    )


def manner(context: Context) -> str:
    run = {"full": "a full run", "trial": "a trial run"}.get(context["mode"], "the default run")
    cap = f", with each call stopped after {context['cap']:g} s" if "cap" in context else ""
    return f"From {run}{cap}."


def cautions(context: Context) -> list[str]:
    found = []
    version = context["flint_version"]
    if version.startswith("2."):
        found.append(
            f"The peer is FLINT {version}. FLINT 2 is far slower than FLINT 3, so a win over it "
            "proves nothing. Build with FLINT_PREFIX set to a FLINT 3."
        )
    elif not context.get("flint_fft_small"):
        found.append(
            f"FLINT {version} was built without fft_small, its fastest product, so a win over it "
            "proves little."
        )
    if context.get("ntl_avx_fft") is False and context["isa"].startswith("avx"):
        found.append(
            "NTL was built without its AVX FFT, which makes its products far faster. "
            "Build with NTL_PREFIX set to an NTL that has it."
        )
    if context["mode"] == "trial":
        found.append("A trial run takes one short round: draw no conclusion from its times.")
    return found


def warnings_of(results: Mapping[str, Results]) -> list[str]:
    found = list(dict.fromkeys(text for one in results.values() for text in cautions(one.context)))
    if busy := [name for name, one in results.items() if one.disturbed()]:
        found.append(f"The machine was busy with other work during {', '.join(busy)}.")
    newest = newest_context(results)
    strangers: dict[str, list[str]] = {}
    for name, one in results.items():
        keys = [key for key in (*MACHINE, "cutoffs") if one.context.get(key) != newest.get(key)]
        if keys:
            difference = ", ".join(f"{key} {one.context.get(key)}" for key in keys)
            strangers.setdefault(difference, []).append(name)
    return found + [
        f"From an earlier run, with {difference}: {', '.join(names)}."
        for difference, names in strangers.items()
    ]


def machine_table(context: Context) -> Table:
    caches = (
        f"L{cache['level']} {cache['size'] // 1024:,} KiB"
        for cache in context.get("caches", ())
        if cache["type"] != "Instruction"
    )
    facts = {
        "CPU": context["cpu_brand"],
        "vendor, family, model and instruction set": context["cpu"],
        "cores": f"{context.get('num_cpus')} at {context.get('mhz_per_cpu')} MHz; one is used",
        "caches": ", ".join(caches),
        "load average": ", ".join(f"{load:.2f}" for load in context.get("load_avg", ())),
        "compiler": context["compiler"],
        "commit": context["commit"],
        "cut-offs": context.get("cutoffs"),
        "peers": peers_of(context),
        "date": context["date"],
    }
    rows = [[Cell(name), Cell(str(fact))] for name, fact in facts.items() if fact]
    return Table("machine", ["", ""], rows)
