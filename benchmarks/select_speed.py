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


def medians(*actions, runs):
    """In milliseconds. The actions take turns, so that a busy spell slows them alike."""
    times = [[seconds(action) for action in actions] for _ in range(runs + 1)][1:]
    return [1000 * statistics.median(column) for column in zip(*times, strict=True)]


def python(*arguments):
    return lambda: subprocess.run([sys.executable, *arguments], check=True, capture_output=True)


def main():
    flags = [f"--{name}={value}" for name, value in DUTY.items()]
    command, imports = medians(
        python("-m", "advisor", "select", *flags),
        python("-c", "import numpy, pydantic, yaml, constraint"),
        runs=61,
    )
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
    print(
        f"select command {command:.0f} ms, imports {imports:.0f} ms: "
        f"{command / imports:.2f} times; {peak:.0f} MB"
    )

    chains = [chain for chain in load_roller_catalogue().chains if chain.rated]
    plain, warm = medians(
        lambda: plain_model.solve(chains, *DUTY.values()), lambda: advisor.select(**DUTY), runs=21
    )
    print(f"warm select {warm:.1f} ms, plain model {plain:.0f} ms: {plain / warm:.1f} times as fast")
    for name, duty in OTHER_DUTIES.items():
        print(f"warm select, {name}: {medians(lambda duty=duty: advisor.select(**duty), runs=5)[0]:.0f} ms")


if __name__ == "__main__":
    main()
