REM dialect: smallbasic
' Reals that compare as equal give the first, whether or not the compiler knows their types.
small = 1e-20
larger = 2e-20
both = [small, larger, "text"]
print max(small, larger) * 1e20; " "; max(both(0), both(1)) * 1e20
print min(larger, small) * 1e20; " "; min(both(1), both(0)) * 1e20
