// Usage: fflas N PRIME THREADS. Prints the best time for the rank of a random matrix, the rank, and how it was found.
// FFLAS-FFPACK can spend the threads in its BLAS or in its own recursion, so it gets to try both.
#include <fflas-ffpack/fflas-ffpack.h>
#include <givaro/modular-balanced.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <random>
#include <vector>

extern "C" {
// These are null if the BLAS is not OpenBLAS.
__attribute__((weak)) char *openblas_get_corename();
__attribute__((weak)) void openblas_set_num_threads(int);
}

int main(int, char **arguments) {
    const size_t n = std::atol(arguments[1]);
    const long prime = std::atol(arguments[2]);
    const int threads = std::atoi(arguments[3]);
    const Givaro::ModularBalanced<double> field(prime);
    std::vector<double> matrix(n * n);
    double best = 1e300;
    size_t leastRank = n;
    const char *mode = "";
    for (const bool recursive : {false, true, false, true}) {
        std::mt19937_64 random(1);
        for (double &entry : matrix) field.init(entry, static_cast<double>(random() % prime));
        if (openblas_set_num_threads) openblas_set_num_threads(recursive ? 1 : threads);
        const auto start = std::chrono::steady_clock::now();
        const size_t rank = recursive ? FFPACK::pRank(field, n, n, matrix.data(), n, threads)
                                      : FFPACK::Rank(field, n, n, matrix.data(), n);
        const double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        leastRank = std::min(leastRank, rank);
        if (seconds < best) {
            best = seconds;
            mode = recursive ? "pRank" : "Rank";
        }
    }
    std::printf("%.9f %zu %s, %s kernels\n", best, leastRank, mode,
                openblas_get_corename ? openblas_get_corename() : "unknown");
}
