# Leave-one-out PLS with 20 components. Arguments: FILE RUNS. Prints the least time, and the error of each model.
suppressMessages(library(pls))
arguments <- commandArgs(trailingOnly = TRUE)
table <- read.csv(arguments[1])
y <- table$y
spectra <- as.matrix(table[, -(1:3)])
seconds <- numeric()
for (run in seq_len(as.integer(arguments[2]))) {
  seconds[run] <- system.time(fit <- plsr(y ~ spectra, ncomp = 20, validation = "LOO"), gcFirst = FALSE)[["elapsed"]]
}
cat("time", min(seconds), "\n")
cat("answer", sprintf("%.17g", sqrt(fit$validation$PRESS / length(y))), "\n")
