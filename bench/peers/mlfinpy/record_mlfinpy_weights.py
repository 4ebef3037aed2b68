import pandas as pd
from mlfinpy.filters.filters import cusum_filter
from mlfinpy.sample_weights.attribution import get_weights_by_return, get_weights_by_time_decay
from mlfinpy.sampling.bootstrapping import get_ind_matrix, seq_bootstrap
from mlfinpy.sampling.concurrent import get_av_uniqueness_from_triple_barrier

from fixtures import columns, write
from scripted_draws import Script
from spans import DECAYS, DRAWN, THRESHOLD, close, first, last, volatility

events = pd.DataFrame({"t1": close.index[last]}, index=close.index[first])
quiet = {"num_threads": 1, "verbose": False}
script = Script([0])
seq_bootstrap(get_ind_matrix(events["t1"], close), len(DRAWN) + 1, list(DRAWN), random_state=script)

cases = {
    "cusum": columns(bar=close.index.get_indexer(cusum_filter(close, THRESHOLD))),
    "cusum_volatility": columns(bar=close.index.get_indexer(cusum_filter(close, 2 * volatility))),
    "overlap": columns(uniqueness=get_av_uniqueness_from_triple_barrier(events, close, **quiet)["tW"]),
    "return_attribution": columns(weight=get_weights_by_return(events, close, **quiet)),
    "next_draw": columns(probability=script.probabilities),
}
for decay in DECAYS:
    cases[f"decay {decay:g}"] = columns(factor=get_weights_by_time_decay(events, close, decay=decay, **quiet))
write("mlfinpy-weights", "mlfinpy", cases)
