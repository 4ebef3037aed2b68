from ml4t.engineer.labeling import uniqueness as peer

from fixtures import columns, write
from scripted_draws import Script
from spans import DRAWN, first, labels, last, prices, returns

script = Script([*DRAWN, 0])
peer.sequential_bootstrap(first, last, n_draws=len(DRAWN) + 1, random_state=script)
uniqueness = peer.calculate_label_uniqueness(first, last, len(prices))
cases = {
    "given": columns(first=first, last=last, returns=returns, label=labels),
    "overlap": columns(uniqueness=uniqueness, concurrency=peer.build_concurrency(first, last, len(prices))),
    "next_draw": columns(probability=script.probabilities),
}
for scheme in ["returns_uniqueness", "uniqueness_only", "returns_only", "equal"]:
    cases[scheme] = columns(weight=peer.calculate_sample_weights(uniqueness, returns, scheme))
write("ml4t-weights", "ml4t-engineer", cases)
