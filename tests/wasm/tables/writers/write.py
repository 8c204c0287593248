"""Writes the graph in graph.json into the current folder, as Python's libraries do."""

import json
import sys

import igraph
import networkx as nx
import numpy as np
import pandas as pd

given = json.load(open(sys.argv[1]))
ids = list(range(len(given["names"])))
weights = given["weights"]

for kind, labels in (("names", given["names"]), ("from0", ids)):
    edges = [(labels[u], labels[v]) for u, v in given["edges"]]
    graph = nx.Graph()
    graph.add_nodes_from(labels)
    graph.add_edges_from(edges)
    scored = graph.copy()
    nx.set_edge_attributes(scored, {edge: 0.25 + at / 8 for at, edge in enumerate(edges)}, "weight")

    def path(name):
        return f"{kind}.{name}"

    nx.write_edgelist(graph, path("nx-edges.txt"))
    nx.write_edgelist(scored, path("nx-data.txt"))
    nx.write_edgelist(scored, path("nx-commas.csv"), delimiter=",", data=["weight"])
    nx.write_weighted_edgelist(scored, path("nx-weighted.txt"))
    nx.write_adjlist(graph, path("nx-adjacency.txt"))
    nx.write_adjlist(graph, path("nx-adjacency.csv"), delimiter=",")
    nx.write_multiline_adjlist(scored, path("nx-multiline.may"))
    for name, data in (("lists", nx.to_dict_of_lists(graph)), ("dicts", nx.to_dict_of_dicts(scored)), ("edges", edges)):
        json.dump(data, open(path(f"nx-{name}.json"), "w"), indent=1)
    open(path("tuples.txt"), "w").writelines(f"{edge}\n" for edge in edges)

    tables = {
        "named": nx.to_pandas_edgelist(scored),
        "unnamed": pd.DataFrame(edges),
        "own": pd.DataFrame(edges, columns=["course", "clashes_with"]),
        "matrix": nx.to_pandas_adjacency(graph),
        "flags": nx.to_pandas_adjacency(graph).astype(bool),
        "cells": pd.DataFrame({"node": labels, "neighbours": [list(graph[v]) for v in labels]}),
        "padded": pd.DataFrame.from_dict(nx.to_dict_of_lists(graph), orient="index"),
    }
    for name, table in tables.items():
        table.to_csv(path(f"pd-{name}.csv"))
        table.to_csv(path(f"pd-{name}.tsv"), sep="\t", index=name == "padded")
        table.to_excel(path(f"pd-{name}.xlsx"), engine="openpyxl")
    for orient in ("columns", "index", "records", "split", "table", "values"):
        tables["named"].to_json(path(f"pd-{orient}.json"), orient=orient)
    tables["named"].to_json(path("pd-lines.jsonl"), orient="records", lines=True)
    tables["named"].to_csv(path("pd-german.csv"), sep=";", decimal=",", index=False)
    tables["named"].to_csv(path("pd-bare.may"), header=False)
    open(path("pd-printed.txt"), "w").write(tables["named"].to_string())
    json.dump(tables["own"].to_dict("list"), open(path("pd-lists.json"), "w"))
    tables["matrix"].to_json(path("pd-matrix.json"))
    tables["matrix"].stack().to_csv(path("pd-stacked.may"))

    other = igraph.Graph(len(labels), given["edges"], vertex_attrs={"name": [str(v) for v in labels]})
    other.write_ncol(path("igraph.ncol"), weights=None)
    other.write_lgl(path("igraph-lgl.may"), weights=None)
    other.write_leda(path("igraph-leda.may"), weights=None)

    series = pd.Series(weights, index=labels)
    series.to_csv(path("series.weights"))
    series.to_json(path("series-json.weights"))
    series.rename("weight").rename_axis("node").reset_index().to_csv(path("frame.weights"))
    with pd.ExcelWriter(path("two-sheets-weighted.xlsx"), engine="openpyxl") as book:
        pd.DataFrame({"Title": labels, "Weight": weights}).to_excel(book, sheet_name="Things", index=False)
        tables["own"].to_excel(book, sheet_name="Pairs", index=False)

array = np.array(given["edges"])
matrix = nx.to_numpy_array(graph)
np.savetxt("from0.np-edges.txt", array, fmt="%d", header="source target")
np.savetxt("from0.np-edges.csv", array, fmt="%d", delimiter=",")
np.savetxt("from0.np-transposed.may", array.T, fmt="%d")
np.savetxt("from1.np-matrix.txt", matrix)
np.savetxt("from1.np-affinity.csv", 0.8 * matrix + np.eye(len(ids)), fmt="%.2f", delimiter=",")
np.savetxt("from1.np-upper.txt", np.triu(matrix), fmt="%d")
json.dump(matrix.tolist(), open("from1.np-matrix.json", "w"))
np.savetxt("from0.np.weights", weights)
np.savetxt("from0.np-pairs.weights", np.c_[ids, weights])
pd.Series(weights).to_csv("from0.series-bare.weights", index=False)
other.write_edgelist("from0.igraph-edges.txt")
other.write_adjacency("from1.igraph-matrix.txt")
other.get_edge_dataframe().to_csv("from0.igraph-frame.csv")
