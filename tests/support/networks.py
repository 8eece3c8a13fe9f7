"""A small EPANET network whose answer is known by hand."""

# The wide, smooth main loses under a centimetre, so "Main" drops 70 - 10 - 30 = 30 m at 10 and 30 L/s.
TOWN = """[TITLE]
Zone Süd
[JUNCTIONS]
A 12 0
B 10 0
Höhe 5 20 daily ; the consumers
C 10 0
D 10 0
E 10 0
[RESERVOIRS]
R 70
High 70.1
[PIPES]
P0 R E 200 1000 150
P1 E A 400 800 150
P2 B Höhe 400 200 130
P3 High C 100 200 130
P4 High D 100 200 130
[VALVES]
Main A B 150 PRV 30
Shut E C 100 PRV 20
Back E D 100 PRV 20
[STATUS]
Shut Closed
Back Open
[PATTERNS]
daily 0.5 1.5
[TIMES]
Duration 24:00
Pattern Timestep 12:00
[OPTIONS]
Units LPS
[END]
"""
MAIN_WATTS = 1000 * 9.81 * 0.020 * 30
