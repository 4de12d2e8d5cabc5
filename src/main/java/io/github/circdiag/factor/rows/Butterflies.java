package io.github.circdiag.factor.rows;

/**
 * The loops over the columns. Java 17 vectorizes a loop only if its body is short, reads no field, and uses one index in
 * all its arrays. By default {@link #twoLevels} is already too long.
 */
final class Butterflies {
    private Butterflies() {}

    /** (a, b) ← (a + wb, a − wb) for w = cosine·(1 + i·tangent), a form that takes six operations. */
    static void twiddled(double[] ar, double[] ai, double[] br, double[] bi, double cosine, double tangent, int width) {
        double minusCosine = -cosine;
        double minusTangent = -tangent;
        for (int j = 0; j < width; j++) {
            double u = Math.fma(minusTangent, bi[j], br[j]);
            double v = Math.fma(tangent, br[j], bi[j]);
            double x = ar[j];
            double y = ai[j];
            ar[j] = Math.fma(cosine, u, x);
            ai[j] = Math.fma(cosine, v, y);
            br[j] = Math.fma(minusCosine, u, x);
            bi[j] = Math.fma(minusCosine, v, y);
        }
    }

    /** Two levels of {@link #twiddled} in one loop, with the same bits: w on (a, c) and (b, d), u on (a, b), v on (c, d). */
    static void twoLevels(
            double[] ar,
            double[] ai,
            double[] br,
            double[] bi,
            double[] cr,
            double[] ci,
            double[] dr,
            double[] di,
            double wc,
            double wt,
            double uc,
            double ut,
            double vc,
            double vt,
            int width) {
        double minusWc = -wc;
        double minusWt = -wt;
        double minusUc = -uc;
        double minusUt = -ut;
        double minusVc = -vc;
        double minusVt = -vt;
        for (int j = 0; j < width; j++) {
            double cx = Math.fma(minusWt, ci[j], cr[j]);
            double cy = Math.fma(wt, cr[j], ci[j]);
            double dx = Math.fma(minusWt, di[j], dr[j]);
            double dy = Math.fma(wt, dr[j], di[j]);
            double px = Math.fma(wc, cx, ar[j]);
            double py = Math.fma(wc, cy, ai[j]);
            double qx = Math.fma(wc, dx, br[j]);
            double qy = Math.fma(wc, dy, bi[j]);
            double rx = Math.fma(minusWc, cx, ar[j]);
            double ry = Math.fma(minusWc, cy, ai[j]);
            double sx = Math.fma(minusWc, dx, br[j]);
            double sy = Math.fma(minusWc, dy, bi[j]);
            double ux = Math.fma(minusUt, qy, qx);
            double uy = Math.fma(ut, qx, qy);
            double vx = Math.fma(minusVt, sy, sx);
            double vy = Math.fma(vt, sx, sy);
            ar[j] = Math.fma(uc, ux, px);
            ai[j] = Math.fma(uc, uy, py);
            br[j] = Math.fma(minusUc, ux, px);
            bi[j] = Math.fma(minusUc, uy, py);
            cr[j] = Math.fma(vc, vx, rx);
            ci[j] = Math.fma(vc, vy, ry);
            dr[j] = Math.fma(minusVc, vx, rx);
            di[j] = Math.fma(minusVc, vy, ry);
        }
    }

    /** (a, b) ← (sa + tb, sa − tb). */
    static void weighted(
            double[] ar, double[] ai, double[] br, double[] bi, double sr, double si, double tr, double ti, int width) {
        double minusSi = -si;
        double minusTi = -ti;
        for (int j = 0; j < width; j++) {
            double x = Math.fma(minusSi, ai[j], sr * ar[j]);
            double y = Math.fma(si, ar[j], sr * ai[j]);
            double u = Math.fma(minusTi, bi[j], tr * br[j]);
            double v = Math.fma(ti, br[j], tr * bi[j]);
            ar[j] = x + u;
            ai[j] = y + v;
            br[j] = x - u;
            bi[j] = y - v;
        }
    }

    /** (a, b) ← (a − ib, a + ib). */
    static void crossed(double[] ar, double[] ai, double[] br, double[] bi, int width) {
        for (int j = 0; j < width; j++) {
            double x = ar[j];
            double y = ai[j];
            double u = br[j];
            double v = bi[j];
            ar[j] = x + v;
            ai[j] = y - u;
            br[j] = x - v;
            bi[j] = y + u;
        }
    }

    /** a ← sa. */
    static void scale(double[] ar, double[] ai, double sr, double si, int width) {
        double minusSi = -si;
        for (int j = 0; j < width; j++) {
            double x = ar[j];
            double y = ai[j];
            ar[j] = Math.fma(minusSi, y, sr * x);
            ai[j] = Math.fma(si, x, sr * y);
        }
    }

    /** to ← pa + qb + rc, for real rows. */
    static void combine(double[] to, double p, double[] a, double q, double[] b, double r, double[] c, int width) {
        for (int j = 0; j < width; j++) {
            to[j] = Math.fma(r, c[j], Math.fma(q, b[j], p * a[j]));
        }
    }

    /** to ← to + pa + qb + rc, for real rows. */
    static void accumulate(double[] to, double p, double[] a, double q, double[] b, double r, double[] c, int width) {
        for (int j = 0; j < width; j++) {
            to[j] = Math.fma(r, c[j], Math.fma(q, b[j], Math.fma(p, a[j], to[j])));
        }
    }
}
