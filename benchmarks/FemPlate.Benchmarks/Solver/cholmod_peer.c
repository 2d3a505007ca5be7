/* CHOLMOD behind a flat interface, so that the benchmark need not know the layout of its structures. */
#include <cholmod.h>
#include <string.h>

static cholmod_common common;
static cholmod_sparse *matrix;
static cholmod_factor *factor;

/* Takes the upper triangle by columns, keeps the best of CHOLMOD's orderings and returns its operation count. */
double peer_analyze(int size, const int *starts, const int *rows, const double *values)
{
    cholmod_start(&common);
    common.supernodal = CHOLMOD_SUPERNODAL;
    common.nmethods = 3;
    common.method[0].ordering = CHOLMOD_AMD;
    common.method[1].ordering = CHOLMOD_METIS;
    common.method[2].ordering = CHOLMOD_NESDIS;
    matrix = cholmod_allocate_sparse(size, size, starts[size], 1, 1, 1, CHOLMOD_REAL, &common);
    memcpy(matrix->p, starts, (size + 1) * sizeof(int));
    memcpy(matrix->i, rows, starts[size] * sizeof(int));
    memcpy(matrix->x, values, starts[size] * sizeof(double));
    factor = cholmod_analyze(matrix, &common);
    return common.fl;
}

int peer_factorize(void)
{
    return cholmod_factorize(matrix, factor, &common) && common.status == CHOLMOD_OK;
}

void peer_free(void)
{
    cholmod_free_factor(&factor, &common);
    cholmod_free_sparse(&matrix, &common);
    cholmod_finish(&common);
}
