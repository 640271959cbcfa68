package basil.runtime.lib.terminal;

/** A column and a row, from 1. The size of a screen is its last place. */
record Place(int column, int row) {}
