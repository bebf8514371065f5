"""Times a peer on the sequences on standard input; prints its name, the sum of its scores, and seconds."""

import re
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

Clock = Callable[[], float]
Timed = tuple[int, float]

# How many sequences decide which of parasail's functions is the fastest.
TRIAL: int = 40


def all_pairs(name: str, sequences: list[bytes], now: Clock) -> Timed:
    """Calls the C library itself, with one profile for each first sequence."""
    import parasail

    library = parasail.bindings_v2._lib
    function = getattr(library, "parasail_" + name)
    matrix = parasail.blosum62.pointer
    create = getattr(library, "parasail_profile_create_" + name.rsplit("_", 1)[1])
    traced, profiled = "_trace_" in name, "_profile_" in name
    total: int = 0
    started = now()
    for index, first in enumerate(sequences):
        profile = create(first, len(first), matrix)
        for second in sequences[index + 1 :]:
            if profiled:
                result = function(profile, second, len(second), 11, 1)
            else:
                result = function(first, len(first), second, len(second), 11, 1, matrix)
            total += library.parasail_result_get_score(result)
            if traced:
                library.parasail_cigar_free(
                    library.parasail_result_get_cigar(
                        result, first, len(first), second, len(second), matrix
                    )
                )
            library.parasail_result_free(result)
        library.parasail_profile_free(profile)
    return total, now() - started


def net(name: str, sequences: list[bytes], now: Clock) -> Timed:
    """Leaves out Python's share, which is the time that single letters take."""
    total, seconds = all_pairs(name, sequences, now)
    return total, seconds - all_pairs(name, [b"A"] * len(sequences), now)[1]


def fastest(job: str, sequences: list[bytes], now: Clock) -> str:
    """Returns the fastest of a job's vectorised functions that gives the right scores."""
    names = [
        f"{job}_{layout}_{width}"
        for layout in ("striped_profile", "scan_profile", "diag")
        for width in ("16", "sat")
    ]
    trial = sequences[:TRIAL]
    right = all_pairs(f"{job}_scan_profile_32", trial, now)[0]
    runs = {name: net(name, trial, now) for name in names}
    return min((run[1], name) for name, run in runs.items() if run[0] == right)[1]


def stretcher(sequences: list[bytes], timer: str) -> Timed:
    with tempfile.TemporaryDirectory() as folder:
        for name, sequence in zip("ab", sequences):
            Path(folder, name).write_bytes(b">s\n" + sequence + b"\n")
        rows = [
            " ".join([x, *("-2" if "N" in x + y else "2" if x == y else "-3" for y in "ACGTN")])
            for x in "ACGTN"
        ]
        Path(folder, "matrix").write_text("\n".join(["  A C G T N", *rows, ""]))
        command = "stretcher a b -datafile ./matrix -gapopen 7 -gapextend 2 -auto -stdout"
        started = time.perf_counter()
        report = subprocess.check_output(command.split(), cwd=folder, text=True)
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    clock = time.perf_counter() - started
    score = int(re.findall(r"# Score: (-?\d+)", report)[0])
    return score, usage.ru_utime + usage.ru_stime if timer == "cpu" else clock


def main(job: str, timer: str) -> None:
    sequences: list[bytes] = sys.stdin.buffer.read().split()
    now: Clock = time.thread_time if timer == "cpu" else time.perf_counter
    if job == "stretcher":
        print(job, *stretcher(sequences, timer))
    else:
        name = fastest(job, sequences, now)
        print(name, *min(net(name, sequences, now) for _ in range(3)))


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2])
