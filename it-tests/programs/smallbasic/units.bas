REM dialect: smallbasic
#unit-path: lib
#inc: "part.bas"
import garden as g, tools
print g.beds; g.area(2); tools.uses; shared_name
g.beds = 5: g.plants << "dill": g.dig g.beds
print g.beds; g.plants; tools.uses; hidden
print call(@g.area, 3); included(1)
g.fail
