# Runs every function of leafsim.R, and the tutorial's R. From the project's root: Rscript leafsim-examples/scripts/check.R
source("leafsim-examples/scripts/leafsim.R")
fails <- function(code, words) stopifnot(grepl(words, tryCatch({ code; "" }, error = conditionMessage)))
near <- function(found, right, share) stopifnot(abs(found / right - 1) < share)
picture <- tempfile(fileext = ".svg")
files <- Sys.glob("leafsim-examples/samples/plants/*.csv")

log <- leafsim_read(files[1])
stopifnot(nrow(log) == 166, attr(log, "units")[["gsw"]] == "mol m\u207b\u00b2 s\u207b\u00b9")
fails(leafsim_read("no such file"), "no such file")

steps <- leafsim_induction(files)
stopifnot(identical(steps$plant[1:2], c("control_1", "control_2")), steps$ppfdAfter == 1500)
gappy <- log
gappy$A[100] <- NA
near(leafsim_induction(gappy)$t90, steps$t90[1], 0.01)
near(leafsim_induction(read.csv(files[1], skip = 1, check.names = FALSE))$t90, steps$t90[1], 1e-9)
groups <- leafsim_induction(files, factor(rep(c("a", "b"), each = 3), c("b", "a")), plot = picture)
near(subset(groups, figure == "k" & group == "a")$ratio, mean(steps$k[1:3]) / mean(steps$k[4:6]), 1e-9)
stopifnot(file.size(picture) > 1000, nrow(leafsim_induction(log, over_time = TRUE)) == 151)
fails(leafsim_induction(files, "a"), "one group for each")
stopifnot(grepl("settled", tryCatch(leafsim_induction(log[1:45, ]), warning = conditionMessage)))

fit <- suppressWarnings(leafsim_fit(list(one = files[1], two = files[c(4, 4)]), series = TRUE, seed = 1))
opening <- subset(fit, parameter == "tauOpen")$value
stopifnot(opening[2] < 0.7 * opening[1])
compared <- suppressWarnings(leafsim_fit(files, rep(c("a", "b"), each = 3), free = c("tauOpen", "vcMax"), leaf = "wheat"))
stopifnot(subset(compared, figure == "tauOpen" & group == "b")$ratio < 1)

again <- leafsim_simulate(log, fit, plant = "one", every = 20, band = "A", plot = picture)
stopifnot(sqrt(mean((again$A - log$A)^2)) < 0.3, again$A_from < again$A, again$A < again$A_to)
fails(leafsim_simulate(log, fit), "one, two")
sunrise <- data.frame(seconds = c(0, 300), ppfd = c(100L, 1500L))
slow <- leafsim_simulate(sunrise, "rice", ca = 800, seconds = 4000, every = 5, parameters = c(tauOpen = 300))
stopifnot(slow$ca == 800, suppressWarnings(leafsim_induction(slow))$t90 > 60)
fails(leafsim_simulate(sunrise, parameters = c(tauopen = 1)), "tauOpen")
days <- data.frame(date = as.Date("2024-06-01") + 0:2, srad = 20, tmax = 25, tmin = 12)
outdoors <- leafsim_simulate(days, energy_balance = TRUE, latitude = 50, every = 43200)
stopifnot(outdoors$ppfd[1] == 0, outdoors$ppfd[2] > 1000)
weather <- leafsim_read("leafsim-examples/samples/season.wth")
fails(leafsim_simulate(weather[1:5, ]), "dates")

field <- leafsim_canopy(weather, 3, "wheat", seconds = 3 * 86400, every = 86400, parameters = c(fleckMemory = 60))
growing <- leafsim_canopy(weather, data.frame(seconds = c(0, 3 * 86400), lai = c(0, 1)), "wheat", seconds = 3 * 86400, every = 86400)
stopifnot(nrow(field) == 4, growing$lai[4] == 1, growing$carbonGain[4] > 0, field$carbonGain[4] > 1.5 * growing$carbonGain[4])
stopifnot(tail(leafsim_canopy(days, 2, fit, plant = "two", latitude = 50, every = 86400, plot = picture)$waterLoss, 1) > 0)

tutorial <- paste(readLines("docs/tutorial.md", encoding = "UTF-8"), collapse = "\n")
blocks <- regmatches(tutorial, gregexpr("(?s)(?<=```r\n).*?(?=```)", tutorial, perl = TRUE))[[1]]
stopifnot(length(blocks) > 0)
invisible(capture.output(suppressWarnings(eval(parse(text = blocks)))))
cat("leafsim.R works\n")
