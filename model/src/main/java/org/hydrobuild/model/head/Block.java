package org.hydrobuild.model.head;

/** The columns, from one on, of a table that lies in an array row after row. */
record Block(float[] table, int stride, int first) {
    /** A table of one row. */
    static Block of(float[] row) {
        return new Block(row, 0, 0);
    }

    Block from(int column) {
        return new Block(table, stride, first + column);
    }

    double get(int row, int column) {
        return table[row * stride + first + column];
    }

    double get(int column) {
        return get(0, column);
    }

    void add(int row, int column, double value) {
        table[row * stride + first + column] += (float) value;
    }

    void add(int column, double value) {
        add(0, column, value);
    }
}
