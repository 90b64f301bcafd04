def search(f, bounds, budget, rng, step=1.0):
    x = rng.uniform(*bounds.T)
    best = f(x)
    while True:
        trial = (x + step * rng.standard_normal(x.size)).clip(*bounds.T)
        if (value := f(trial)) < best:
            x, best = trial, value


def blind(f, bounds, budget, rng):
    while True:
        f(rng.uniform(*bounds.T))
