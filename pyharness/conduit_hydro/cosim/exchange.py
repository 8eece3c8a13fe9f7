"""Integrate a model-exchange FMU with the CVode that FMPy ships, locating its events exactly."""

import ctypes
import math
from collections.abc import Callable, Sequence
from typing import Any

from fmpy import sundials
from fmpy.fmi1 import FMICallException
from fmpy.sundials.libraries import sundials_core, sundials_cvode

from conduit_hydro.cosim.fmu import Instance
from conduit_hydro.cosim.variables import Variable

_ONE_STEP = 2
_MOST_EVENTS_AT_ONCE = 1000
_set_stop_time = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_void_p, ctypes.c_double)(
    ("CVodeSetStopTime", sundials_cvode)
)


class _Solver(sundials.CVodeSolver):
    """FMPy's solver, with callbacks that can report a failure and with all of its memory freed."""

    def __init__(self, owner: "ModelExchange", states: int, indicators: int, tolerance: float) -> None:
        self.owner = owner
        self.interrupt: BaseException | None = None
        api = owner.instance.api
        super().__init__(
            nx=states,
            nz=indicators,
            get_x=api.getContinuousStates,
            set_x=api.setContinuousStates,
            get_dx=api.getDerivatives
            if owner.instance.fmu.version == 2
            else api.getContinuousStateDerivatives,
            get_z=api.getEventIndicators,
            get_nominals=api.getNominalsOfContinuousStates,
            set_time=None,
            input=None,
            startTime=0.0,
            relativeTolerance=tolerance,
        )

    def _evaluate(self, elapsed: float, y: Any, get: Callable[[Any, int], None], into: Any, n: int) -> int:
        try:
            self.owner.move_to(elapsed)
            if not self.discrete:
                self.set_x(sundials.NV_DATA_S(y), self.nx)
            get(into, n)
        except FMICallException as error:
            return 1 if error.status == 2 else -1  # on a discard CVode tries a shorter step
        except BaseException as error:  # Ctrl-C cannot pass through CVode
            self.interrupt = error
            return -1
        return 0

    def f(self, t: float, y: Any, ydot: Any, user_data: Any) -> int:
        if self.discrete:
            sundials.NV_DATA_S(ydot)[0] = 0.0
            return 0
        return self._evaluate(t, y, self.get_dx, sundials.NV_DATA_S(ydot), self.nx)

    def g(self, t: float, y: Any, gout: Any, user_data: Any) -> int:
        return self._evaluate(t, y, self.get_z, gout, self.nz)

    def close(self) -> None:
        sundials.CVodeFree(ctypes.byref(ctypes.c_void_p(self.cvode_mem)))
        for name, owned in (
            ("SUNLinSolFree", [self.LS]),
            ("SUNMatDestroy", [self.A]),
            ("N_VDestroy", [self.x, self.abstol]),
        ):
            for pointer in owned:
                sundials_core[name](ctypes.cast(pointer, ctypes.c_void_p))
        sundials_core["SUNContext_Free"](ctypes.byref(self.sunctx))

    def __del__(self) -> None:
        """`close` frees the memory."""


class ModelExchange:
    """The solver counts time from its last restart, so that a short step keeps its digits late in a run."""

    def __init__(self, instance: Instance, inputs: list[Variable], tolerance: float) -> None:
        self.instance, self._tolerance = instance, tolerance
        self._write_all = instance.writer(inputs)
        self._real = [i for i, variable in enumerate(inputs) if variable.type == "Real"]
        self._write_real = instance.writer([inputs[i] for i in self._real])
        self._values: Sequence[float] = []
        self._lines: list[tuple[float, float]] = []
        self._origin = self._step_start = self._reached = 0.0
        self._next_event = math.inf
        self._restart = True
        self._solver: _Solver | None = None

    def start(self) -> None:
        self.instance.start()
        self._settle_events()
        description = self.instance.fmu.description
        states, indicators = description.numberOfContinuousStates, description.numberOfEventIndicators
        # BDF's global error is some ten times its tolerance, where the embedded solver's is below it.
        self._solver = _Solver(self, states, indicators, max(self._tolerance / 10, 1e-13))

    def close(self) -> None:
        if self._solver:
            self._solver.close()
            self._solver = None

    def write(self, values: Sequence[float], smooth: bool = False) -> None:
        self._values = values
        if not self.instance.started:
            self._write_all(values)
        elif not smooth:
            self.instance.api.enterEventMode()
            self._write_all(values)
            self._settle_events()

    def move_to(self, elapsed: float) -> None:
        self.instance.api.setTime(self._origin + elapsed)
        if self._lines:
            self._write_real([value + slope * (elapsed - self._step_start) for value, slope in self._lines])

    def _settle_events(self) -> None:
        api = self.instance.api
        update = api.newDiscreteStates if self.instance.fmu.version == 2 else api.updateDiscreteStates
        for _ in range(_MOST_EVENTS_AT_ONCE):
            again, terminate, _, _, timed, time = update()
            if terminate:
                raise self.instance.failure("the model ended the simulation")
            if not again:
                self._next_event = time if timed else math.inf
                self._restart = True
                api.enterContinuousTimeMode()
                return
        raise self.instance.failure("its events do not settle")

    def advance(self, step: float, slopes: Sequence[float]) -> None:
        instance, begin = self.instance, self.instance.time
        end = begin + step
        self._step_start = self._reached
        self._lines = [(self._values[i], slopes[i]) for i in self._real]
        burst = 0
        while end - instance.time > 4 * math.ulp(end):
            before = instance.time
            if self._step(begin, min(end, self._next_event)):
                instance.api.enterEventMode()
                self._settle_events()
                burst = burst + 1 if instance.time - before < 1e-9 * max(step, 1) else 0
                if burst > _MOST_EVENTS_AT_ONCE:
                    raise instance.failure("it chatters: events follow each other with no time between")
        instance.time = end

    def _step(self, begin: float, stop: float) -> bool:
        """Take one step of the solver, and return whether it ended at an event."""
        instance, solver = self.instance, self._solver
        assert solver is not None
        if self._restart:
            self._origin, self._step_start, self._reached = instance.time, begin - instance.time, 0.0
            self._restart = False
            solver.reset(0.0)
        goal, flag = stop - self._origin, 0
        reached = ctypes.c_double(goal)
        if goal - self._reached > 4 * math.ulp(stop):
            _set_stop_time(solver.cvode_mem, goal)
            flag = sundials.CVode(solver.cvode_mem, goal, solver.x, ctypes.byref(reached), _ONE_STEP)
        if solver.interrupt:
            raise solver.interrupt
        if flag < 0 or (flag == 0 and reached.value == self._reached != goal):
            raise instance.failure(
                f"the solver stopped ({solver.error_info[3] if solver.error_info else flag})"
            )
        self._reached = reached.value
        instance.time = stop if reached.value >= goal else self._origin + reached.value
        self.move_to(self._reached)
        instance.api.setTime(instance.time)
        if not solver.discrete:
            solver.set_x(solver.px, solver.nx)
        step_event, terminate = instance.api.completedIntegratorStep()
        if terminate:
            raise instance.failure("the model ended the simulation")
        return bool(step_event or flag == sundials.CV_ROOT_RETURN or instance.time >= self._next_event)
