"""Model exchange under FMPy's CVode, where there is no C compiler for native/exchange.h, which it mirrors."""

import ctypes
import math
from collections.abc import Callable, Sequence
from typing import Any

from fmpy import sundials
from fmpy.fmi1 import FMICallException
from fmpy.sundials.libraries import sundials_core, sundials_cvode

from conduit_hydro.cosim import solver as common
from conduit_hydro.cosim.fmu import Instance
from conduit_hydro.cosim.variables import Variable

_ONE_STEP = 2
_MOST_EVENTS_AT_ONCE = 1000
_set_stop_time = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_void_p, ctypes.c_double)(
    ("CVodeSetStopTime", sundials_cvode)
)


class _Solver(sundials.CVodeSolver):
    """FMPy's solver, with callbacks that can report a failure and with all of its memory freed."""

    def __init__(
        self, owner: "ModelExchange", states: int, indicators: int, settings: common.Settings
    ) -> None:
        self.owner, self._nominals = owner, settings.nominals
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
            get_nominals=self._get_nominals,
            set_time=None,
            input=None,
            startTime=0.0,
            relativeTolerance=settings.tolerance,
            maxStep=settings.longest_step,
        )
        for name, number in (("MaxErrTestFails", 20), ("MaxConvFails", 20), ("MaxHnilWarns", -1)):
            sundials_cvode[f"CVodeSet{name}"](ctypes.c_void_p(self.cvode_mem), number)

    def _get_nominals(self, into: Any, n: int) -> None:
        self.owner.instance.api.getNominalsOfContinuousStates(into, n)
        for i, described in enumerate(self._nominals):
            own = abs(into[i])
            into[i] = own if math.isfinite(own) and own not in (0, 1) else described

    def _evaluate(self, elapsed: float, y: Any, get: Callable[[Any, int], None], into: Any, n: int) -> int:
        try:
            self.owner.move_to(elapsed)
            if not self.discrete:
                self.set_x(sundials.NV_DATA_S(y), self.nx)
            get(into, n)
        except FMICallException as error:
            if error.status == 2:
                return 1  # on a discard CVode tries a shorter step
            self.interrupt = error
            return -1
        except BaseException as error:  # Ctrl-C cannot pass through CVode
            self.interrupt = error
            return -1
        return 0

    def f(self, t: float, y: Any, ydot: Any, user_data: Any) -> int:
        if self.discrete:
            sundials.NV_DATA_S(ydot)[0] = 0.0
            return 0
        rates = sundials.NV_DATA_S(ydot)
        return self._evaluate(t, y, self.get_dx, rates, self.nx) or int(
            not math.isfinite(sum(rates[: self.nx]))
        )

    def g(self, t: float, y: Any, gout: Any, user_data: Any) -> int:
        failed = self._evaluate(t, y, self.get_z, gout, self.nz)
        for i in range(self.nz):
            gout[i] = gout[i] or -1e-150  # for FMI zero is on the negative side
        return failed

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

    def __init__(self, instance: Instance, inputs: list[Variable], settings: common.Settings) -> None:
        self.instance, self._settings = instance, settings
        self._write_all = instance.writer(inputs)
        self._real = [i for i, variable in enumerate(inputs) if variable.continuous]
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
        self._solver = _Solver(self, states, indicators, self._settings)

    def close(self) -> None:
        if self._solver:
            self._solver.close()
            self._solver = None

    def write(self, values: Sequence[float], jumps: bool = True) -> None:
        self._values = values
        if not self.instance.started:
            self._write_all(values)
        elif jumps:
            self.instance.api.enterEventMode()
            self._write_all(values)
            self._settle_events()
        else:
            self._write_real([values[i] for i in self._real])

    def move_to(self, elapsed: float, time: float | None = None) -> None:
        self.instance.api.setTime(self._origin + elapsed if time is None else time)
        if self._lines:
            self._write_real([value + slope * (elapsed - self._step_start) for value, slope in self._lines])

    def _settle_events(self) -> None:
        api = self.instance.api
        update = api.newDiscreteStates if self.instance.fmu.version == 2 else api.updateDiscreteStates
        for _ in range(_MOST_EVENTS_AT_ONCE):
            again, terminate, _, _, timed, time = update()
            if terminate:
                raise self.instance.ended()
            if not again:
                self._next_event = time if timed else math.inf
                self._restart = True
                api.enterContinuousTimeMode()
                return
        raise self.instance.failure(common.UNSETTLED)

    def advance(self, step: float, slopes: Sequence[float], arrival: Sequence[float] | None = None) -> None:
        instance, begin = self.instance, self.instance.time
        end = begin + step
        self._step_start = self._reached
        self._lines = [(self._values[i], slopes[i]) for i in self._real]
        burst = 0
        while (timed := self._next_event <= end + 4 * math.ulp(end)) or end - instance.time > 4 * math.ulp(
            end
        ):
            before = instance.time
            if self._step(begin, max(self._next_event, before) if timed else end):
                instance.api.enterEventMode()
                self._settle_events()
                burst = burst + 1 if instance.time - before < 1e-9 * max(step, 1) else 0
                if burst > _MOST_EVENTS_AT_ONCE:
                    raise instance.failure(common.CHATTERS)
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
            if self._reached == 0:
                raise instance.failure(common.trouble(flag))
            self._restart = True  # afresh from the last good point, with more digits for a short step
            self._put(self._reached)
            return False
        self._reached = reached.value
        instance.time = stop if reached.value >= goal else self._origin + reached.value
        self._put(self._reached)
        step_event, terminate = instance.api.completedIntegratorStep()
        if terminate:
            raise instance.ended()
        return bool(step_event or flag == sundials.CV_ROOT_RETURN or instance.time >= self._next_event)

    def _put(self, elapsed: float) -> None:
        """Bring the FMU to the solver's last point."""
        assert self._solver is not None
        self.move_to(elapsed, self.instance.time)
        if not self._solver.discrete:
            self._solver.set_x(self._solver.px, self._solver.nx)
