# Writes the graph in graph.json into the current folder, as R and its igraph do.
given <- jsonlite::fromJSON(commandArgs(trailingOnly = TRUE)[1])
size <- length(given$names)

for (kind in c("names", "from1")) {
  labels <- if (kind == "names") given$names else seq_len(size)
  path <- function(name) paste0(kind, ".r-", name)
  ends <- matrix(labels[given$edges + 1], ncol = 2)
  graph <- igraph::graph_from_data_frame(data.frame(ends), FALSE, data.frame(labels))
  tables <- list(
    named = data.frame(from = ends[, 1], to = ends[, 2], weight = seq_len(nrow(ends)) / 4),
    unnamed = ends,
    frame = data.frame(ends),
    matrix = igraph::as_adjacency_matrix(graph, sparse = FALSE)
  )
  for (name in names(tables)) {
    table <- tables[[name]]
    write.table(table, path(paste0(name, ".txt")))
    write.table(table, path(paste0(name, "-plain.txt")), quote = FALSE, row.names = FALSE)
    write.table(table, path(paste0(name, ".tsv")), sep = "\t", quote = FALSE)
    write.csv(table, path(paste0(name, ".csv")))
    write.csv2(table, path(paste0(name, "-2.csv")), row.names = FALSE)
  }
  write.csv(read.csv(path("named.csv")), path("twice.csv"))
  write.csv(read.csv(path("unnamed.csv")), path("unnamed-twice.csv"))
  write.table(tables$named, path("commas.txt"), dec = ",")
  capture.output(print(tables$named), file = path("printed.txt"))
  write.csv(as.data.frame(as.table(tables$matrix)), path("melted.may"))
  jsonlite::write_json(tables$named, path("records.json"))
  igraph::write_graph(graph, path("ncol.txt"), "ncol")

  nodes <- data.frame(id = labels, weight = given$weights)
  write.table(nodes, path("table.weights"))
  write.csv(nodes, path("csv.weights"))
  write.csv(setNames(given$weights, labels), path("vector.weights"))
  write.table(setNames(given$weights, labels), path("vector-table.weights"))
}

write.csv(which(unname(tables$matrix) == 1, arr.ind = TRUE), "from1.r-which.csv")
write.csv(unname(tables$matrix), "from1.r-unnamed-matrix.csv")
write(given$weights, "from1.r-written.weights")
