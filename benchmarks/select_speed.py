"""Times a warm select against the plain model, and the whole command against its imports."""

import resource
import statistics
import subprocess
import sys
import time

import plain_model

import advisor
from advisor.catalogue.chains import load_roller_catalogue

DUTY = {"power": 7.5, "driver_speed": 1440, "driven_speed": 360}
OTHER_DUTIES = {
    "with a target centre distance": DUTY | {"centre_distance": 458},
    "1:1, which has the most tooth pairs": {"power": 1, "driver_speed": 100, "ratio": 1},
    "7:1, where nothing meets every should rule": {"power": 1, "driver_speed": 100, "ratio": 7},
    "nothing fits, with conflicts": DUTY | {"max_driven_diameter": 60},
}


def seconds(action):
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def compare(one, other, runs):
    """Return each one's median in milliseconds, and the median ratio of the two as they take turns."""
    times = [(seconds(one), seconds(other)) for _ in range(runs + 1)][1:]
    medians = (1000 * statistics.median(column) for column in zip(*times, strict=True))
    return *medians, statistics.median(first / second for first, second in times)


def python(*arguments):
    return lambda: subprocess.run([sys.executable, *arguments], check=True, capture_output=True)


def main():
    flags = [f"--{name}={value}" for name, value in DUTY.items()]
    command, imports, ratio = compare(
        python("-m", "advisor", "select", *flags),
        python("-c", "import numpy, pydantic, yaml, constraint"),
        runs=61,
    )
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
    print(f"select command {command:.0f} ms, imports {imports:.0f} ms: {ratio:.2f} times; {peak:.0f} MB")

    chains = [chain for chain in load_roller_catalogue().chains if chain.rated]
    plain, warm, ratio = compare(
        lambda: plain_model.solve(chains, *DUTY.values()), lambda: advisor.select(**DUTY), runs=21
    )
    print(f"warm select {warm:.1f} ms, plain model {plain:.0f} ms: {ratio:.1f} times as fast")
    for name, duty in OTHER_DUTIES.items():
        times = [seconds(lambda duty=duty: advisor.select(**duty)) for _ in range(6)][1:]
        print(f"warm select, {name}: {1000 * statistics.median(times):.0f} ms")


if __name__ == "__main__":
    main()
