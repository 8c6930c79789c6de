# One orbit with deSolve. Arguments: MODEL, lsoda or dede, X, Y, TIME, TOLERANCE. Prints the seconds and the end.
suppressMessages(library(deSolve))
arguments <- commandArgs(trailingOnly = TRUE)
numbers <- as.numeric(arguments[3:6])
start <- numbers[1:2]

models <- list(
    "van-der-pol" = function(t, x, p) list(c(x[2], (1 - x[1]^2) * x[2] - x[1])),
    "ratio" = function(t, x, p) {
        net <- 0.1 * x[1] * x[2] - (x[2] > 0.6 * x[1]) * 0.9 * x[2]
        list(c(15 - net - 0.55 * x[1], net - 0.8 * x[2]))
    },
    "threshold" = function(t, x, p) {
        infection <- 0.05 * x[1] * x[2]
        list(c(8 - infection - 0.3 * x[1] + (x[2] < 5) * 0.1 * x[1], infection - 0.8 * x[2]))
    },
    "hbv-delay" = function(t, x, p) {
        past <- if (t <= 2.5) start else lagvalue(t - 2.5)
        list(c(x[1] * (1 - (x[1] + x[2]) / 2) - x[2] * x[1] / (1 + 0.1 * x[1]),
               exp(-0.25) * past[2] * past[1] / (1 + 0.1 * past[1]) - 0.4 * x[2]))
    })

solver <- if (arguments[2] == "dede") dede else lsoda
best <- Inf
for (i in 1:3) {
    began <- Sys.time()
    capture.output(run <- suppressWarnings(solver(start, c(0, numbers[3]), models[[arguments[1]]], NULL,
                                                  rtol = numbers[4], atol = 1e-3 * numbers[4], maxsteps = 1e5)))
    best <- min(best, as.numeric(Sys.time() - began, units = "secs"))
}
last <- run[nrow(run), ]
if (last[1] >= numbers[3]) cat(sprintf("%.17g", c(best, last[2:3])), "\n")
