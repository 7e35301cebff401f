"""Times hard and hopeless problems of every kind, in units of the plain model's time in the same run.

python benchmarks/hard_problems.py [SEED] [COUNT] [--cramped]

With --cramped, every problem is of the hardest sort: three stages in a tight space or on fixed centres.
"""

import math
import random
import resource
import statistics
import sys
import time
from collections import defaultdict
from functools import partial

import plain_model

import advisor
from advisor.api import Advisor
from advisor.catalogue.chains import load_roller_catalogue

ADVISOR = Advisor()
SHOCKS = ("smooth", "smooth", "moderate", "heavy")
CHAINS = ("06B-1", "08B-1", "10B-2", "16B-1", "24B-3", "25", "35", "40", "60-2", "80", "120")


def spread(rng, low, high):
    """A figure that is as likely in each decade."""
    return float(f"{math.exp(rng.uniform(math.log(low), math.log(high))):.3g}")


def make_duty(rng, most_ratio=300):
    duty = {
        "power": spread(rng, 0.1, 300),
        "driver_speed": spread(rng, 10, 2900),
        "driven": rng.choice(SHOCKS),
    }
    return duty | {"ratio": spread(rng, 0.5, most_ratio)}


def make_open_drive(rng):
    return "select", make_duty(rng)


def make_tight_space(rng):
    room = {
        "max_driven_diameter": spread(rng, 60, 600),
        "max_driver_diameter": spread(rng, 40, 300),
        "max_width": spread(rng, 10, 100),
        "max_centre_distance": spread(rng, 100, 1000),
        "driver_shaft": spread(rng, 20, 120),
        "lubrication": rng.choice(("manual", "drip")),
    }
    return "select", make_duty(rng, 8) | {name: room[name] for name in rng.sample(sorted(room), 3)}


def make_fixed_centres(rng):
    centres = {"centre_distance": spread(rng, 100, 2500), "centre_tolerance": rng.choice((0.1, 0.5, 2))}
    return "select", make_duty(rng, 8) | centres


def make_train(rng):
    return "select", make_duty(rng) | {"ratio": spread(rng, 6, 300), "max_stages": 3}


def make_cramped_train(rng):
    _, drive = rng.choice((make_tight_space, make_fixed_centres))(rng)
    return "select", drive | {"ratio": spread(rng, 6, 300), "max_stages": 3}


def make_real_duty(rng):
    duty = make_duty(rng, 8)
    speeds = f"{duty['driver_speed'] / 4} to {duty['driver_speed']}"
    more = ({"driver_speed": speeds}, {"finish": "stainless"}, {"peak_torque": "300 %", "reversing": True})
    return "select", duty | rng.choice(more)


def make_bad_drive(rng):
    teeth = rng.randint(9, 30)
    design = {
        "chain": rng.choice(CHAINS),
        "driver_teeth": teeth,
        "driven_teeth": round(teeth * spread(rng, 1, 8)),
    }
    duty = make_duty(rng) | {"ratio": None, "lubrication": rng.choice((None, "manual"))}
    return "explain", duty | design | {"centre_distance": f"{rng.randint(45, 120)}p"}


def make_bad_train(rng):
    stages = [
        {"chain": rng.choice(CHAINS), "driver_teeth": 17, "driven_teeth": rng.randint(30, 90), "links": 140}
        for _ in range(rng.randint(2, 3))
    ]
    return "explain", make_duty(rng) | {"ratio": None, "stages": stages}


def make_layout(rng):
    reach = spread(rng, 400, 2500)
    sprockets = [
        {"teeth": rng.randint(13, 25), "x": 0, "y": 0},
        {"teeth": 19, "x": reach / 2, "y": reach / 2, "role": "jockey", "to_y": reach * 0.6},
        {"teeth": rng.randint(25, 76), "x": reach, "y": 0},
    ]
    fields = make_duty(rng) | {"kind": "layout", "sprockets": sprockets}
    del fields["ratio"]
    return rng.choice((("select", fields), ("explain", fields | {"chain": rng.choice(CHAINS[:4])})))


def make_roller_conveyor(rng):
    fields = {
        "kind": "roller-conveyor",
        "rollers": rng.randint(4, 40),
        "roller_diameter": 100,
        "shaft_diameter": 30,
    }
    fields |= {"roller_mass": 12, "roller_spacing": spread(rng, 120, 600), "load_mass": spread(rng, 100, 1e5)}
    fields |= {"speed": spread(rng, 0.05, 2), "max_sprocket_diameter": spread(rng, 60, 300)}
    return rng.choice((("select", fields), ("explain", fields | {"chain": "08B-1", "sprocket_teeth": 15})))


def make_conveyor(rng):
    fields = {
        "kind": "conveyor",
        "centre_distance": f"{spread(rng, 3, 200)} m",
        "speed": spread(rng, 0.05, 4),
    }
    fields |= {"load_per_metre": spread(rng, 5, 20_000), "inclination": rng.choice((0, 0, 20, 45))}
    design = {"chain": "BS33", "pitch": 101.6, "sprocket_teeth": 8, "parallel_chains": 2}
    return rng.choice((("select", fields), ("explain", fields | design)))


def make_elevator(rng):
    fields = {"kind": "elevator", "centre_distance": f"{spread(rng, 5, 80)} m", "material": "dry sand"}
    fields |= {
        "capacity": spread(rng, 5, 2000),
        "bucket_mass": spread(rng, 2, 60),
        "speed": spread(rng, 0.3, 3),
    }
    return "select", fields | {"bucket_projection": 200, "bucket_capacity": f"{spread(rng, 2, 60)} l"}


def make_lift(rng):
    fields = {"kind": "lift", "load": f"{spread(rng, 0.1, 500)} t", "speed": spread(rng, 0.05, 3)}
    fields |= {"shock": rng.choice(SHOCKS), "max_width": spread(rng, 10, 200)}
    return rng.choice((("select", fields), ("explain", fields | {"chain": rng.choice(CHAINS)})))


MAKERS = (
    make_open_drive, make_tight_space, make_fixed_centres, make_train, make_real_duty, make_bad_drive,
    make_open_drive, make_bad_train, make_layout, make_roller_conveyor, make_conveyor, make_elevator,
    make_lift,
)  # fmt: skip


def list_problems(seed, count, makers=MAKERS):
    rng = random.Random(seed)
    for number in range(count):
        maker = makers[number % len(makers)]
        yield maker.__name__.removeprefix("make_").replace("_", " "), *maker(rng)


def measure(action):
    start = time.process_time()
    action()
    return time.process_time() - start


def answer(command, fields):
    try:
        getattr(ADVISOR, command)(fields)
    except advisor.InputError as error:
        print(f"refused: {error}")


def time_round(problems, chains):
    """Return the times of the plain model, which runs now and then, and of the problems."""
    units, times = [], []
    for number, (_, command, fields) in enumerate(problems):
        if number % 20 == 0:
            units.append(measure(partial(plain_model.solve, chains, 7.5, 1440, 360)))
        times.append(measure(partial(answer, command, fields)))
    return units, times


def main(seed=1, count=260, makers=MAKERS):
    chains = [chain for chain in load_roller_catalogue().chains if chain.rated]
    # Each kind's rule files are read once, which is no part of a search.
    for _, _, fields in list_problems(0, len(MAKERS)):
        ADVISOR.read_task(fields)
    problems = list(list_problems(seed, count, makers))
    # A shared host stalls now and then, so problems and unit alike count by the quicker of two rounds.
    (units, first), (more_units, second) = time_round(problems, chains), time_round(problems, chains)
    times = [(min(pair), *problem) for *pair, problem in zip(first, second, problems, strict=True)]
    unit, by_sort = statistics.median(map(min, units, more_units)), defaultdict(list)
    for seconds, sort, _, _ in times:
        by_sort[sort].append(seconds / unit)
    for sort, own in by_sort.items():
        over = sum(each > 1 for each in own)
        print(f"{sort:<16} median {statistics.median(own):5.2f}, worst {max(own):5.2f}, over 1: {over}")
    times.sort(key=lambda entry: -entry[0])
    for seconds, _, command, fields in times[:8]:
        print(f"{seconds / unit:5.2f} {command} {fields}")
    within = sum(seconds <= unit for seconds, *_ in times) / len(times)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"unit {unit:.2f} s; {within:.1%} within 1; worst {times[0][0] / unit:.2f}; {peak:.0f} MB")


if __name__ == "__main__":
    numbers = [int(word) for word in sys.argv[1:] if word != "--cramped"]
    main(*numbers, makers=(make_cramped_train,) if "--cramped" in sys.argv else MAKERS)
