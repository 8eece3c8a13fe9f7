"""Advance an instance in time, through whichever interface gives the most exact answer."""

import contextlib
import ctypes
import math
from collections.abc import Iterator, Sequence
from typing import Protocol

from conduit_hydro.cosim.fmu import Fmu, Instance
from conduit_hydro.cosim.variables import Variable


class Driver(Protocol):
    instance: Instance

    def start(self) -> None:
        """Leave initialisation mode."""

    def write(self, values: Sequence[float], smooth: bool = False) -> None:
        """Set the inputs. `smooth` says that they only go on along the last step's slopes."""

    def advance(self, step: float, slopes: Sequence[float]) -> None:
        """Take a step, during which the inputs follow their slopes."""


class CoSimulation:
    """Steps an FMU that has its own solver."""

    def __init__(self, instance: Instance, inputs: list[Variable], span: float) -> None:
        self.instance = instance
        self._write = instance.writer(inputs)
        self._values: Sequence[float] = []
        self._state = ctypes.c_void_p()
        self._saved_time = 0.0
        fmu = instance.fmu
        interface, experiment = fmu.description.coSimulation, fmu.description.defaultExperiment
        self._real = [i for i, variable in enumerate(inputs) if variable.type == "Real"]
        self._references = [inputs[i].reference for i in self._real]
        self._interpolates = fmu.version == 2 and interface.canInterpolateInputs
        # Another tool's solver may take one step for each of ours, so ours are no longer than it asks for.
        asked = float(experiment.stepSize or 0) if experiment else 0.0
        self._longest = math.inf if fmu.is_embedded else asked or span / 1000

    def start(self) -> None:
        self.instance.start()

    def write(self, values: Sequence[float], smooth: bool = False) -> None:
        self._values = values
        self._write(values)

    def advance(self, step: float, slopes: Sequence[float]) -> None:
        instance, origin, values = self.instance, self.instance.time, self._values
        count = max(math.ceil(step / self._longest - 1e-9), 1)
        for i in range(count):
            instance.time = origin + step * i / count
            if any(slopes):
                # An input that the FMU holds gets the value at the middle of the step.
                elapsed = step * (i + (0 if self._interpolates else 0.5)) / count
                if elapsed:
                    self._write(
                        [value + slope * elapsed for value, slope in zip(values, slopes, strict=True)]
                    )
            if self._interpolates and self._real:
                orders = [1] * len(self._real)
                instance.api.setRealInputDerivatives(
                    self._references, orders, [slopes[k] for k in self._real]
                )
            answer = instance.api.doStep(instance.time, step / count)
            if instance.fmu.version == 3 and answer[1]:
                raise instance.failure("the model ended the simulation")
        instance.time = origin + step

    def save(self) -> None:
        self.instance.api.fmi2GetFMUstate(self.instance.api.component, ctypes.byref(self._state))
        self._saved_time = self.instance.time

    def restore(self) -> None:
        self.instance.api.setFMUstate(self._state)
        self.instance.time = self._saved_time

    def close(self) -> None:
        if self._state:
            self.instance.api.freeFMUstate(self._state)


@contextlib.contextmanager
def drive(fmu: Fmu, name: str, inputs: list[Variable], span: float, tolerance: float) -> Iterator[Driver]:
    """Instantiate an FMU.

    Other tools' co-simulation, OpenModelica's among them, holds the inputs and sees events only at
    communication points. So their FMUs run as model exchange where they offer it.
    """
    exchange = not fmu.is_embedded and fmu.description.modelExchange is not None
    with Instance(fmu, name, exchange, logging=fmu.is_embedded) as instance:
        if exchange:
            from conduit_hydro.cosim.exchange import ModelExchange  # loads SUNDIALS

            driver: ModelExchange | CoSimulation = ModelExchange(instance, inputs, tolerance)
        else:
            driver = CoSimulation(instance, inputs, span)
        with contextlib.closing(driver), instance.reporting():
            yield driver
