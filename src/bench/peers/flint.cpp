// Usage: flint N PRIME THREADS. Prints the time for the rank of a random matrix, the rank, and FLINT's version.
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <random>

#include <flint/nmod_mat.h>

int main(int, char **arguments) {
    const long n = std::atol(arguments[1]);
    const long prime = std::atol(arguments[2]);
    flint_set_num_threads(std::atoi(arguments[3]));
    std::mt19937_64 random(1);
    nmod_mat_t matrix;
    nmod_mat_init(matrix, n, n, prime);
    for (long k = 0; k < n * n; k++) nmod_mat_entry(matrix, k / n, k % n) = random() % prime;
    const auto start = std::chrono::steady_clock::now();
    const long rank = nmod_mat_rank(matrix);
    const double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    std::printf("%.9f %ld %s\n", seconds, rank, FLINT_VERSION);
    nmod_mat_clear(matrix);
}
