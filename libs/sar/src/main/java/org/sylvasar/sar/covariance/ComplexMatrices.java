package org.sylvasar.sar.covariance;

import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/** The few small-matrix operations that setting up a basis needs, as expressions. */
final class ComplexMatrices {
    private ComplexMatrices() {}

    static ZMatrixRMaj real(double[][] values) {
        ZMatrixRMaj matrix = new ZMatrixRMaj(values.length, values[0].length);
        for (int row = 0; row < matrix.numRows; row++) {
            for (int col = 0; col < matrix.numCols; col++) {
                matrix.setReal(row, col, values[row][col]);
            }
        }
        return matrix;
    }

    static ZMatrixRMaj product(ZMatrixRMaj left, ZMatrixRMaj right) {
        ZMatrixRMaj product = new ZMatrixRMaj(left.numRows, right.numCols);
        CommonOps_ZDRM.mult(left, right, product);
        return product;
    }

    static ZMatrixRMaj adjoint(ZMatrixRMaj matrix) {
        return CommonOps_ZDRM.transposeConjugate(matrix, null);
    }

    /** The matrix twice along the diagonal. */
    static ZMatrixRMaj twice(ZMatrixRMaj block) {
        ZMatrixRMaj both = new ZMatrixRMaj(2 * block.numRows, 2 * block.numCols);
        CommonOps_ZDRM.extract(block, 0, block.numRows, 0, block.numCols, both, 0, 0);
        CommonOps_ZDRM.extract(block, 0, block.numRows, 0, block.numCols, both, block.numRows, block.numCols);
        return both;
    }
}
