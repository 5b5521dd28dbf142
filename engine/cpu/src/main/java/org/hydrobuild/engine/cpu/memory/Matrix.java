package org.hydrobuild.engine.cpu.memory;

import java.util.Arrays;

/** Rows of floats in part of an array. With a stride of zero, one row stands for all. */
public record Matrix(float[] data, int offset, int stride) {
    public int at(int row) {
        return offset + row * stride;
    }

    public void clear(int row, int rows) {
        Arrays.fill(data, at(row), at(row + rows), 0f);
    }

    /** Copies rows from a matrix of the same stride. */
    public void copy(int row, Matrix from, int fromRow, int rows) {
        System.arraycopy(from.data, from.at(fromRow), data, at(row), rows * stride);
    }

    /** Copies a rectangle from the first columns of another matrix. */
    public void copy(int row, int column, Matrix from, int fromRow, int rows, int columns) {
        for (int i = 0; i < rows; i++) {
            System.arraycopy(from.data, from.at(fromRow + i), data, at(row + i) + column, columns);
        }
    }

    public boolean isZero(int rows) {
        for (int i = offset; i < at(rows); i++) {
            if (data[i] != 0) {
                return false;
            }
        }
        return true;
    }
}
