# Leave-one-out PLS with 20 components. Arguments: FILE RUNS. Prints the least time on the clock and on the processor, and the error of each model.
suppressMessages(library(pls))
arguments <- commandArgs(trailingOnly = TRUE)
table <- read.csv(arguments[1])
y <- table$y
spectra <- as.matrix(table[, -(1:3)])
best <- c(Inf, Inf)
for (run in seq_len(as.integer(arguments[2]))) {
  took <- system.time(fit <- plsr(y ~ spectra, ncomp = 20, validation = "LOO"), gcFirst = FALSE)
  if (took[["elapsed"]] < best[1]) best <- c(took[["elapsed"]], took[["user.self"]] + took[["sys.self"]])
}
cat("time", best, "\n")
cat("answer", sprintf("%.17g", sqrt(fit$validation$PRESS / length(y))), "\n")
