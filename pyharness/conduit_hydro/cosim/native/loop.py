"""Drive an instance through runner.c."""

import ctypes
import functools
import weakref
from collections.abc import Iterable, Sequence
from ctypes import c_double, c_size_t, c_uint, c_void_p
from enum import IntEnum
from typing import Any

import numpy as np

from conduit_hydro.cosim import solver
from conduit_hydro.cosim.fmu import Fmu, Instance
from conduit_hydro.cosim.native.sparsity import pattern_of
from conduit_hydro.cosim.timeline import Array, Chunk
from conduit_hydro.cosim.variables import Variable

_TYPES = [
    "Float64",
    "Float32",
    "Int8",
    "UInt8",
    "Int16",
    "UInt16",
    "Int32",
    "UInt32",
    "Int64",
    "UInt64",
    "Boolean",
]
_TYPES_OF_FMI_2 = {"Real": "Float64", "Integer": "Int32", "Boolean": "Int32"}
_PATTERN = ("column_first", "rows", "state_references", "rate_references")
_COLUMNS = ("times", "steps", "values", "slopes", "recorded", "bends", "jumps")
_tables: "weakref.WeakKeyDictionary[ctypes.CDLL, Any]" = weakref.WeakKeyDictionary()
_patterns: "weakref.WeakKeyDictionary[Fmu, list[Any]]" = weakref.WeakKeyDictionary()


class Outcome(IntEnum):
    DONE, PAUSED, ENDED, FMU_FAILED, SOLVER_FAILED, UNSETTLED, CHATTERS, NO_MEMORY = range(8)


class _Problem(ctypes.Structure):
    _fields_ = (
        *((name, c_size_t) for name in ("states", "indicators", "has_derivatives")),
        *((name, c_double) for name in ("tolerance", "longest_step")),
        ("nominals", ctypes.POINTER(c_double)),
        *((name, ctypes.POINTER(c_uint)) for name in _PATTERN),
    )


class _Chunk(ctypes.Structure):
    _fields_ = (("count", c_size_t), *((name, c_void_p) for name in _COLUMNS))


class NativeLoop:
    """Model exchange of any FMU, or co-simulation of an embedded one."""

    def __init__(
        self,
        library: ctypes.CDLL,
        instance: Instance,
        inputs: list[Variable],
        outputs: list[Variable],
        settings: solver.Settings | None,
    ) -> None:
        """Without `settings` for a solver it is co-simulation."""
        self.instance, self._library, self._settings = instance, library, settings
        self._inputs, self._n_out = inputs, len(outputs)
        self._values: Sequence[float] = []
        self._kept: list[object] = []  # the runner points into these
        self.rows_done = 0
        dll, version = instance.api.dll, instance.fmu.version
        if dll not in _tables:
            names = library.runner_fmi_names(version).decode().split()
            _tables[dll] = _addresses(getattr(dll, f"fmi{version}{name}", None) for name in names)
        self._runner = library.runner_new(
            instance.api.component, version, _tables[dll], len(inputs), len(outputs)
        )
        if not self._runner:
            raise MemoryError
        self._add(0, "Set", {i: v for i, v in enumerate(inputs) if v.continuous})
        self._add(1, "Set", {i: v for i, v in enumerate(inputs) if not v.continuous})
        self._add(2, "Get", dict(enumerate(outputs)))

    def _add(self, role: int, verb: str, variables: dict[int, Variable]) -> None:
        version = self.instance.fmu.version
        for accessor in dict.fromkeys(variable.accessor for variable in variables.values()):
            places = [i for i, variable in variables.items() if variable.accessor == accessor]
            arrays = _unsigned([variables[i].reference for i in places]), _unsigned(places)
            self._kept.append(arrays)
            code = _TYPES.index(_TYPES_OF_FMI_2[accessor] if version == 2 else accessor)
            function = getattr(self.instance.api.dll, f"fmi{version}{verb}{accessor}")
            self._library.runner_add(self._runner, role, code, function, len(places), *arrays)

    def start(self) -> None:
        self.instance.start()
        if self._settings is None:
            return
        fmu = self.instance.fmu
        if fmu not in _patterns:
            pattern = pattern_of(fmu.description)
            _patterns[fmu] = [_unsigned(getattr(pattern, name)) for name in _PATTERN]
        arrays = _patterns[fmu]
        nominals = (c_double * len(self._settings.nominals))(*self._settings.nominals)
        self._kept.append(nominals)
        problem = _Problem(
            fmu.description.numberOfContinuousStates,
            fmu.description.numberOfEventIndicators,
            len(arrays[-1]) > 0,
            self._settings.tolerance,
            self._settings.longest_step,
            nominals,
            *arrays,
        )
        table, time = _sundials(self._library), self.instance.time
        self._check(self._library.runner_start_exchange(self._runner, table, ctypes.byref(problem), time))

    def follow(self, chunk: Chunk, rows: Array) -> None:
        assert rows.flags.c_contiguous and rows.shape[1] == self._n_out
        columns = [np.ascontiguousarray(getattr(chunk, name)) for name in _COLUMNS]
        addresses = _Chunk(len(chunk.times), *(column.ctypes.data for column in columns))
        self._library.runner_load(self._runner, ctypes.byref(addresses), rows.ctypes.data)
        while (outcome := self._library.runner_go(self._runner)) == Outcome.PAUSED:
            pass  # here Python sees Ctrl-C
        self.rows_done = self._library.runner_rows_done(self._runner)
        self._check(outcome)

    def write(self, values: Sequence[float], jumps: bool = True) -> None:
        self._values = values
        if self.instance.started:
            self._one_stop(0.0, values, jumps)
        else:
            self.instance.writer(self._inputs)(values)

    def advance(self, step: float, slopes: Sequence[float], arrival: Sequence[float] | None = None) -> None:
        end = self.instance.time + step
        self._one_stop(step, slopes, False)
        self.instance.time = end

    def _one_stop(self, step: float, slopes: Sequence[float], jumps: bool) -> None:
        numbers = (np.array([x], dtype=float) for x in (self.instance.time, step, self._values, slopes))
        flags = (np.array([flag]) for flag in (False, jumps, jumps))
        self.follow(Chunk(*numbers, *flags), np.empty((0, self._n_out)))

    def _check(self, outcome: int) -> None:
        if outcome == Outcome.DONE:
            return
        self.instance.time = self._library.runner_time(self._runner)
        if outcome == Outcome.ENDED:
            raise self.instance.ended()
        if outcome == Outcome.NO_MEMORY:
            raise MemoryError
        if outcome == Outcome.SOLVER_FAILED:
            raise self.instance.failure(solver.trouble(self._library.runner_solver_flag(self._runner)))
        if outcome == Outcome.FMU_FAILED:
            raise self.instance.failure("the FMU gave no reason")
        raise self.instance.failure(solver.UNSETTLED if outcome == Outcome.UNSETTLED else solver.CHATTERS)

    def close(self) -> None:
        if self._settings and self.instance.started:
            counts = (round(self._library.runner_count(self._runner, i)) for i in range(4))
            text = "CVode took {} steps, with {} evaluations of the rates, {} Jacobians and {} events"
            self.instance.log.append((0, text.format(*counts)))
        self._library.runner_free(self._runner)


def _unsigned(numbers: Sequence[int]) -> Any:
    return (c_uint * len(numbers))(*numbers)


def _addresses(functions: Iterable[Any]) -> Any:
    found = [function and ctypes.cast(function, c_void_p).value for function in functions]
    return (c_void_p * len(found))(*found)


@functools.cache
def suits_sundials(library: ctypes.CDLL) -> bool:
    """Whether the release of SUNDIALS that FMPy ships is one that the C loop can use."""
    try:
        return bool(library.runner_suits(_sundials(library)))
    except StopIteration:
        return False


@functools.cache
def _sundials(library: ctypes.CDLL) -> Any:
    from fmpy.sundials import libraries  # loads SUNDIALS

    homes = [getattr(libraries, f"sundials_{name}") for name in solver.LIBRARIES]
    names = library.runner_solver_names().decode().split()
    return _addresses([next(getattr(home, name) for home in homes if hasattr(home, name)) for name in names])
