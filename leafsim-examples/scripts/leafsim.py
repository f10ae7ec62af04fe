"""leafsim from Python: data frames in, data frames out.

It needs JPype, pandas, and the jars of `mvn -q package -Pjars -DskipTests` in
target/jars, or in the folder that LEAFSIM_JARS names.

A log is a file's path or a data frame. A frame with a column `seconds` has leafsim's
keys and units; any other is read as a CSV file would be. A result's attrs have its
`units` and `notes`, and leafsim's warnings are Python's.
"""

import contextlib
import os
import tempfile
import warnings
from collections.abc import Mapping
from pathlib import Path

import jpype
import numpy
import pandas

if not jpype.isJVMStarted():
    _folder = Path(os.environ.get("LEAFSIM_JARS", "target/jars"))
    if not any(_folder.glob("leafsim-api*.jar")):
        raise ImportError(f"leafsim's jars are not in {_folder}. Set LEAFSIM_JARS.")
    # Debian keeps JPype's own jar apart.
    _jars = [*map(str, _folder.glob("*.jar")), "/usr/share/java/org.jpype.jar"]
    jpype.startJVM("-Djava.awt.headless=true", classpath=_jars)

java = jpype.JPackage("org").leafsim
"""The whole Java API. Give it a time as java.time.Duration, and a pathlib.Path."""


@contextlib.contextmanager
def _plainly():
    """Java's exceptions as Python's."""
    try:
        yield
    except jpype.JClass("java.io.UncheckedIOException") as error:
        raise OSError(str(error.getMessage())) from None
    except jpype.JClass("java.lang.IllegalArgumentException") as error:
        raise ValueError(str(error.getMessage())) from None
    except jpype.JClass("java.lang.RuntimeException") as error:
        raise RuntimeError(str(error.getMessage())) from None


@_plainly()
def read(path, latitude=None):
    """A file's known quantities, in leafsim's units."""
    log = _log(path, latitude)
    seconds = log.seconds() if log.hasSeconds() else None
    frame = _frame(seconds, log.keys(), log.values, log.unit, log.notes())
    frame.attrs["origin"] = (Path(path).resolve(), latitude)
    return frame


@_plainly()
def induction(logs, groups=None, *, over_time=False, plot=None):
    """A row for each step of light in each log.

    With a group for each log, the groups' means and ratios instead, against the first.
    With over_time, the limitations after each rise. plot names a PNG or SVG file.
    """
    reports = {}
    for plant, log in _plants(logs).items():
        times = java.analysis.InductionTimes.of(_log(log))
        reports[plant] = times.limitations() if over_time else times
    return _gathered(reports, groups, plot)


@_plainly()
def fit(logs, groups=None, *, free=(), leaf="typical", series=False, seed=0, plot=None):
    """Fits a leaf to each plant, which is a log or a list of logs.

    It gives a row for each parameter, or the groups' means and ratios. With series, a
    log with few rows is followed through time too, and never taken for a curve.
    """
    fits = {}
    for plant, own in _plants(logs).items():
        own = map(_log, own if isinstance(own, (list, tuple)) else [own])
        calibration = java.analysis.Calibration.of(_leaf(leaf)).seed(seed)
        against = calibration.againstSeries if series else calibration.against
        calibration = against(*own)
        for key in [free] if isinstance(free, str) else free:
            calibration = calibration.free(key)
        fits[plant] = calibration.run()
    frame = _gathered(fits, groups, plot)
    frame.attrs["fits"] = {plant: _saved(one) for plant, one in fits.items()}
    return frame


@_plainly()
def simulate(
    conditions,
    leaf="typical",
    *,
    plant=None,
    parameters=None,
    energy_balance=False,
    seconds=None,
    every=None,
    latitude=None,
    band=None,
    plot=None,
    **drivers,
):
    """Runs a leaf in the conditions of a log.

    The leaf is "typical", a species, or what fit gave, with plant to choose among
    several. parameters changes it, and other keywords hold drivers constant. A fit can
    add the 95 % band of a key.
    """
    model = _leaf(leaf, plant)
    if energy_balance:
        model = model.toBuilder().energyBalance().build()
    log = _log(conditions, latitude)
    simulation = _simulation(model, parameters, log, drivers, every)
    duration = log.duration() if seconds is None else _duration(seconds)
    frame = _run(simulation, duration, log, plot)
    if band is not None:
        if isinstance(leaf, str):
            raise ValueError("A band needs a leaf from fit.")
        edges = _fit(leaf, plant).band(simulation, duration, band)
        frame[f"{band}_from"] = numpy.array(edges.lower())
        frame[f"{band}_to"] = numpy.array(edges.upper())
    return frame


@_plainly()
def canopy(
    weather,
    lai=None,
    leaf="typical",
    *,
    plant=None,
    parameters=None,
    seconds=None,
    every=None,
    latitude=None,
    plot=None,
    **drivers,
):
    """Runs a canopy of such leaves, for a square metre of ground.

    Its leaf area is a number, a frame of seconds and lai, or the weather's own.
    """
    log = _log(weather, latitude)
    drivers = drivers if lai is None else {**drivers, "lai": lai}
    model = java.Canopy.of(_leaf(leaf, plant))
    simulation = _simulation(model, parameters, log, drivers, every)
    duration = log.duration() if seconds is None else _duration(seconds)
    return _run(simulation, duration, log, plot)


def _duration(seconds):
    return jpype.JClass("java.time.Duration").ofMillis(round(1000 * seconds))


def _doubles(values):
    return jpype.JDouble[:](numpy.ascontiguousarray(values, dtype=float))


def _map(pairs):
    result = jpype.JClass("java.util.LinkedHashMap")()
    for key, value in pairs:
        result.put(str(key), value)
    return result


@contextlib.contextmanager
def _scratch(name):
    with tempfile.TemporaryDirectory() as folder:
        yield Path(folder, name)


def _frame(seconds, keys, values, unit, notes):
    columns = {} if seconds is None else {"seconds": numpy.array(seconds)}
    columns.update({str(key): numpy.array(values(key)) for key in keys})
    frame = pandas.DataFrame(columns)
    frame.attrs["units"] = {str(key): str(unit(key)) for key in keys}
    frame.attrs["notes"] = [str(note) for note in notes]
    return frame


def _log(log, latitude=None):
    """A frame that is as read gave it stands for its file, which knows more."""
    if not isinstance(log, pandas.DataFrame):
        reader = java.data.Measurements.reader()
        if latitude is not None:
            reader = reader.latitude(latitude)
        return reader.read(Path(log).expanduser())
    path, place = log.attrs.get("origin", (None, None))
    if path and path.exists() and log.equals(read(path, place)):
        return _log(path, place if latitude is None else latitude)
    if log.index.name or isinstance(log.index, pandas.DatetimeIndex):
        log = log.rename_axis(log.index.name or "time").reset_index()
    if "seconds" not in log:
        with _scratch("frame.csv") as path:
            log.to_csv(path, index=False)
            return _log(path, latitude)
    if len(log) > 2 and (numpy.diff(log["seconds"]) == 86400).all():
        raise ValueError("Daily weather needs a column of dates in place of seconds.")
    numbers = log.drop(columns="seconds").select_dtypes("number").astype(float)
    columns = _map((key, _doubles(values)) for key, values in numbers.items())
    return java.data.Measurements.of(_doubles(log["seconds"]), columns)


def _plants(logs):
    """By plant. Those without a name get their file's, or their number."""
    if isinstance(logs, Mapping):
        logs = list(logs.items())
    elif isinstance(logs, (str, os.PathLike, pandas.DataFrame)):
        logs = [(_name(logs, 1), logs)]
    else:
        logs = [(_name(log, number), log) for number, log in enumerate(logs, 1)]
    plants = {str(name): log for name, log in logs}
    if not plants or len(plants) < len(logs):
        raise ValueError("Give one log or more, and a dict if two have the same name.")
    return plants


def _name(log, number):
    if isinstance(log, pandas.DataFrame):
        log = log.attrs.get("origin", [None])[0]
    return Path(log).stem if isinstance(log, (str, os.PathLike)) else number


def _table(report, prefix=""):
    def column(name):
        try:
            return report.numbers(name)
        except jpype.JClass("java.lang.IllegalArgumentException"):
            return [str(text) for text in report.texts(name)]

    for text in report.warnings():
        warnings.warn(prefix + str(text))
    return _frame(None, report.columns(), column, report.unitOf, report.notes())


def _gathered(reports, groups, plot):
    if groups is not None:
        if isinstance(groups, pandas.Series) and set(reports) <= set(groups.index):
            groups = groups.to_dict()
        if not isinstance(groups, Mapping):
            if len(groups) != len(reports):
                raise ValueError(f"Give one group for each of {list(reports)}.")
            groups = dict(zip(reports, groups))
        named = _map((plant, str(group)) for plant, group in groups.items())
        compared = java.analysis.Groups.of(_map(reports.items()), named)
        if plot:
            compared.plot().save(Path(plot))
        return _table(compared)
    tables = {}
    for plant, report in reports.items():
        tables[plant] = _table(report, f"{plant}: " if len(reports) > 1 else "")
        if plot:
            own = Path(plot).with_stem(f"{Path(plot).stem}-{plant}")
            report.plot().save(own if len(reports) > 1 else Path(plot))
    frame = pandas.concat(tables, names=["plant", None]).reset_index("plant")
    frame = frame.reset_index(drop=True)
    notes = (note for table in tables.values() for note in table.attrs["notes"])
    frame.attrs = {**tables[plant].attrs, "notes": list(dict.fromkeys(notes))}
    return frame


def _saved(fitted):
    """A fit is kept as its file's content, so that a pickle keeps it too."""
    with _scratch("fit.txt") as path:
        fitted.save(path)
        return path.read_bytes()


def _fit(frame, plant):
    fits = frame.attrs.get("fits", {})
    if plant is None and len(fits) == 1:
        [plant] = fits
    if plant not in fits:
        raise ValueError(f"Give what fit gave, and one of {list(fits)} as the plant.")
    with _scratch("fit.txt") as path:
        path.write_bytes(fits[plant])
        return java.analysis.Fit.load(path, java.Leaf.class_)


def _leaf(leaf, plant=None):
    if isinstance(leaf, pandas.DataFrame):
        return _fit(leaf, plant).model()
    species = {str(one.name()).lower(): one for one in java.Species.values()}
    if leaf == "typical":
        return java.Leaf.typical()
    if leaf.lower() not in species:
        raise ValueError(f"The leaf is a fit, or one of {['typical', *species]}.")
    return java.Leaf.of(species[leaf.lower()])


def _simulation(model, parameters, log, drivers, every):
    """A driver is a number, or a frame of seconds and values to join by lines."""
    for key, value in (parameters or {}).items():
        model = model.with_(key, float(value))
    builder = log.environment().toBuilder()
    for key, given in drivers.items():
        if isinstance(given, pandas.DataFrame):
            points = map(_doubles, (given["seconds"], given[key]))
            builder.set(key, java.Driver.linear(*points))
        else:
            builder.set(key, float(given))
    simulation = java.Simulation.of(model).in_(builder.build())
    return simulation if every is None else simulation.sampleEvery(_duration(every))


def _run(simulation, duration, log, plot):
    result = simulation.run(duration)
    for key in result.ignoredDrivers():
        warnings.warn(f"The model ignores {key}.")
    if plot:
        result.plot().save(Path(plot))
    seconds = result.seconds()
    return _frame(seconds, result.keys(), result.values, result.unit, log.notes())
