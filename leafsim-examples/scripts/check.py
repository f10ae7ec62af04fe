"""Runs every function of leafsim.py, and the tutorial's Python. From the project's root."""

import contextlib
import io
import re
import tempfile
import unittest
import warnings
from pathlib import Path

import leafsim
import pandas

SAMPLES = Path("leafsim-examples/samples")
FILES = sorted(SAMPLES.glob("plants/*.csv"))
GROUPS = ["a"] * 3 + ["b"] * 3


class LeafsimTest(unittest.TestCase):
    def setUp(self):
        warnings.simplefilter("ignore")
        folder = self.enterContext(tempfile.TemporaryDirectory())
        self.picture = Path(folder, "picture.svg")
        self.log = leafsim.read(str(FILES[0]))

    def test_read(self):
        self.assertEqual(len(self.log), 166)
        self.assertEqual(self.log.attrs["units"]["gsw"], "mol m⁻² s⁻¹")
        self.assertRaisesRegex(OSError, "no such file", leafsim.read, "no such file")

    def test_induction(self):
        steps = leafsim.induction(FILES)
        self.assertEqual(list(steps.plant[:2]), ["control_1", "control_2"])
        for frame in self.log.set_index("seconds"), pandas.read_csv(FILES[0], header=1):
            self.assertAlmostEqual(leafsim.induction(frame).t90[0], steps.t90[0])
        groups = leafsim.induction(FILES, GROUPS, plot=str(self.picture))
        ratio = groups.query("figure == 'k' and group == 'b'").ratio.item()
        self.assertAlmostEqual(ratio, steps.k[3:].mean() / steps.k[:3].mean())
        self.assertIn("95 % interval", self.picture.read_text("utf-8"))
        self.assertEqual(len(leafsim.induction(self.log, over_time=True)), 151)
        self.assertWarnsRegex(Warning, "settled", leafsim.induction, self.log[:45])

    def test_fit_and_simulate(self):
        plants = {"one": self.log, "two": [FILES[3], FILES[3]]}
        fit = leafsim.fit(plants, series=True, seed=1)
        slow, fast = fit.query("parameter == 'tauOpen'").value
        self.assertLess(fast, 0.7 * slow)
        again = leafsim.simulate(self.log, fit, plant="one", every=20, band="A")
        self.assertLess((again.A - self.log.A).pow(2).mean() ** 0.5, 0.3)
        self.assertTrue(again.A.between(again.A_from, again.A_to, "neither").all())
        self.assertRaisesRegex(ValueError, "two", leafsim.simulate, self.log, fit)
        groups = leafsim.fit(FILES, GROUPS, free=["tauOpen", "vcMax"], leaf="wheat")
        self.assertLess(groups.query("figure == 'tauOpen'").ratio.iloc[1], 1)

    def test_conditions(self):
        sunrise = pandas.DataFrame({"seconds": [0, 300], "ppfd": [100, 1500]})
        run = leafsim.simulate(sunrise, "rice", ca=800, seconds=4000, plot=self.picture)
        self.assertTrue((run.ca == 800).all() and self.picture.exists())
        with self.assertRaisesRegex(ValueError, "tauOpen"):
            leafsim.simulate(sunrise, parameters={"tauopen": 1})
        dates = pandas.date_range("2024-06-01", periods=3, name="date")
        days = pandas.DataFrame({"srad": 20, "tmax": 25, "tmin": 12}, dates)
        run = leafsim.simulate(days, energy_balance=True, latitude=50, every=43200)
        self.assertTrue(run.ppfd[0] == 0 and run.ppfd[1] > 1000)
        weather = leafsim.read(SAMPLES / "season.wth")
        self.assertRaisesRegex(ValueError, "dates", leafsim.simulate, weather[:5])

    def test_canopy(self):
        weather = leafsim.read(SAMPLES / "season.wth")
        days = {"seconds": 3 * 86400, "every": 86400}
        memory = {"fleckMemory": 60}
        field = leafsim.canopy(weather, 3, "wheat", parameters=memory, **days)
        area = pandas.DataFrame({"seconds": [0, 3 * 86400], "lai": [0, 1]})
        growing = leafsim.canopy(weather, area, "wheat", plot=self.picture, **days)
        self.assertEqual((len(field), growing.lai[3]), (4, 1))
        self.assertGreater(growing.carbonGain[3], 0)
        self.assertGreater(field.carbonGain[3], 1.5 * growing.carbonGain[3])

    def test_tutorial(self):
        page = Path("docs/tutorial.md").read_text("utf-8")
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            exec("".join(re.findall(r"(?s)```python\n(.*?)```", page)), {})
        self.assertIn("mutant", printed.getvalue())


if __name__ == "__main__":
    unittest.main()
