# leafsim from R: data frames in, data frames out. It needs rJava, and the jars of
#   mvn -q package -Pjars -DskipTests
# in target/jars, or in the folder that LEAFSIM_JARS names.
#
# A log is a file's path or a data frame. A frame with a column `seconds` has leafsim's keys and units; any other is read as a
# CSV file would be. A result has the attributes `units` and `notes`, and leafsim's warnings are R's.

local({
  folder <- Sys.getenv("LEAFSIM_JARS", "target/jars")
  jars <- Sys.glob(file.path(folder, "*.jar"))
  if (!any(grepl("leafsim-api", jars))) stop("leafsim's jars are not in ", folder, ". Set LEAFSIM_JARS.", call. = FALSE)
  options(java.parameters = c(getOption("java.parameters"), "-Djava.awt.headless=true"))
  rJava::.jinit(jars)
})

# A file's known quantities, in leafsim's units.
leafsim_read <- function(path, latitude = NULL) .plainly({
  log <- .log(path, latitude)
  frame <- .frame(if (log$hasSeconds()) log$seconds(), .texts(log$keys()), log$values, log$unit)
  structure(frame, notes = .texts(log$notes()), origin = list(path = normalizePath(path), latitude = latitude))
})

# A row for each step of light in each log. With a group for each log, the groups' means and ratios instead; the first group,
# or a factor's first level, is the reference. With over_time, the limitations after each rise. plot names a PNG or SVG file.
leafsim_induction <- function(logs, groups = NULL, over_time = FALSE, plot = NULL) .plainly({
  reports <- lapply(.plants(logs), function(log) .leafsim("analysis.InductionTimes")$of(.log(log)))
  .gathered(if (over_time) lapply(reports, function(report) report$limitations()) else reports, groups, plot)
})

# Fits a leaf to each plant, which is a log or a list of logs: a row for each parameter, or the groups' means and ratios.
# With series, a log with few rows is followed through time too, and never taken for a curve of steady states.
leafsim_fit <- function(logs, groups = NULL, free = NULL, leaf = "typical", series = FALSE, seed = 0, plot = NULL) .plainly({
  fits <- lapply(.plants(logs), function(plant) {
    own <- lapply(if (is.data.frame(plant)) list(plant) else plant, .log)
    rest <- rJava::.jarray(unname(own[-1]), "org/leafsim/data/Measurements")
    calibration <- .leafsim("analysis.Calibration")$of(.leaf(leaf))$seed(rJava::.jlong(seed))
    calibration <- if (series) calibration$againstSeries(own[[1]], rest) else calibration$against(own[[1]], rest)
    Reduce(function(so_far, key) so_far$free(key), free, calibration)$run()
  })
  structure(.gathered(fits, groups, plot), fits = lapply(fits, .saved))
})

# Runs a leaf in the conditions of a log. The leaf is "typical", a species, or what leafsim_fit gave, with `plant` to choose
# among several. `parameters` changes it, and the arguments in ... hold drivers constant. A fit can add the 95 % band of a key.
leafsim_simulate <- function(conditions, leaf = "typical", ..., plant = NULL, parameters = NULL, energy_balance = FALSE,
                             seconds = NULL, every = NULL, latitude = NULL, band = NULL, plot = NULL) .plainly({
  model <- .leaf(leaf, plant)
  if (energy_balance) model <- model$toBuilder()$energyBalance()$build()
  run <- .run(.with(model, parameters), .log(conditions, latitude), list(...), seconds, every, plot)
  if (!is.null(band)) {
    if (!is.data.frame(leaf)) stop("A band needs a leaf from leafsim_fit.")
    edges <- .fit(leaf, plant)$band(run$simulation, run$duration, band)
    run$frame[paste0(band, c("_from", "_to"))] <- list(edges$lower(), edges$upper())
  }
  run$frame
})

# Runs a canopy of such leaves, for a square metre of ground. Its leaf area is a number, a frame of seconds and lai, or the weather's own.
leafsim_canopy <- function(weather, lai = NULL, leaf = "typical", ..., plant = NULL, parameters = NULL,
                           seconds = NULL, every = NULL, latitude = NULL, plot = NULL) .plainly({
  model <- .with(.leafsim("Canopy")$of(.leaf(leaf, plant)), parameters)
  .run(model, .log(weather, latitude), c(list(...), if (!is.null(lai)) list(lai = lai)), seconds, every, plot)$frame
})

.leafsim <- function(name) rJava::J(paste0("org.leafsim.", name))
.texts <- function(list) vapply(as.list(list), function(text) text$toString(), "")
.path <- function(file) rJava::.jnew("java/io/File", path.expand(file))$toPath()

# Java's exceptions as plain errors.
.plainly <- function(code) tryCatch(code, Throwable = function(e) stop(e$jobj$getMessage(), call. = FALSE))

.map <- function(keys, values) {
  map <- rJava::.jnew("java/util/LinkedHashMap")
  for (i in seq_along(keys)) map$put(keys[[i]], values[[i]])
  map
}

.frame <- function(seconds, keys, values, unit) {
  columns <- c(if (!is.null(seconds)) list(seconds = seconds), sapply(keys, values, simplify = FALSE))
  columns <- lapply(columns, function(column) replace(column, column %in% NaN, NA))
  structure(data.frame(columns, check.names = FALSE), units = vapply(keys, unit, ""))
}

# A frame that is as leafsim_read gave it stands for its file, which also knows the instrument, the dates and the place.
.log <- function(log, latitude = NULL) {
  origin <- attr(log, "origin")
  if (!is.null(origin) && file.exists(origin$path) && identical(c(log), c(do.call(leafsim_read, origin)))) {
    return(.log(origin$path, if (is.null(latitude)) origin$latitude else latitude))
  }
  if (is.data.frame(log) && "seconds" %in% names(log)) {
    if (nrow(log) > 2 && all(diff(log$seconds) == 86400)) stop("Daily weather needs a column of dates in place of seconds.")
    numbers <- Filter(is.numeric, log[names(log) != "seconds"])
    arrays <- lapply(numbers, function(column) rJava::.jarray(replace(as.double(column), is.na(column), NaN)))
    return(.leafsim("data.Measurements")$of(rJava::.jarray(as.double(log$seconds)), .map(names(numbers), arrays)))
  }
  path <- log
  if (is.data.frame(log)) {
    path <- tempfile("frame", fileext = ".csv")
    on.exit(unlink(path))
    stamped <- lapply(log, function(column) if (inherits(column, "POSIXt")) format(column, "%Y-%m-%d %H:%M:%OS3") else column)
    write.csv(data.frame(stamped, check.names = FALSE), path, row.names = FALSE, na = "", fileEncoding = "UTF-8")
  }
  reader <- .leafsim("data.Measurements")$reader()
  (if (is.null(latitude)) reader else reader$latitude(as.double(latitude)))$read(.path(path))
}

# A list by plant. Those without a name get their file's, or their number.
.plants <- function(logs) {
  plants <- if (is.data.frame(logs)) list(logs) else as.list(logs)
  if (length(plants) == 0) stop("There are no logs.")
  if (is.null(names(plants))) {
    names(plants) <- vapply(seq_along(plants), function(i) {
      path <- if (is.character(plants[[i]])) plants[[i]][1] else attr(plants[[i]], "origin")$path
      if (is.null(path)) as.character(i) else tools::file_path_sans_ext(basename(path))
    }, "")
  }
  if (anyDuplicated(names(plants))) stop("Two logs are called ", names(plants)[anyDuplicated(names(plants))], ". Name them.")
  plants
}

.table <- function(report, prefix = "") {
  for (text in .texts(report$warnings())) warning(prefix, text, call. = FALSE)
  column <- function(name) tryCatch(report$numbers(name), IllegalArgumentException = function(e) .texts(report$texts(name)))
  structure(.frame(NULL, .texts(report$columns()), column, report$unitOf), notes = .texts(report$notes()))
}

.gathered <- function(reports, groups, plot) {
  if (!is.null(groups)) {
    if (!is.null(names(groups))) groups <- groups[names(reports)]
    if (length(groups) != length(reports) || anyNA(groups)) stop("Give one group for each of the ", length(reports), " plants.")
    first <- if (is.factor(groups)) order(groups) else seq_along(groups)
    compared <- .leafsim("analysis.Groups")$of(
      .map(names(reports), reports), .map(names(reports)[first], as.character(groups)[first])
    )
    if (!is.null(plot)) compared$plot()$save(.path(plot))
    return(.table(compared))
  }
  tables <- Map(function(plant, report) {
    if (!is.null(plot)) {
      own <- paste0(tools::file_path_sans_ext(plot), "-", plant, ".", tools::file_ext(plot))
      report$plot()$save(.path(if (length(reports) > 1) own else plot))
    }
    .table(report, if (length(reports) > 1) paste0(plant, ": "))
  }, names(reports), reports)
  rows <- do.call(rbind, unname(Map(function(plant, table) cbind(plant, table), names(tables), tables)))
  structure(rows, units = attr(tables[[1]], "units"), notes = unique(unlist(lapply(tables, attr, "notes"))))
}

# A fit is kept as the text of its file, so that saveRDS keeps it too.
.saved <- function(fit) {
  path <- tempfile()
  on.exit(unlink(path))
  fit$save(.path(path))
  readBin(path, "raw", file.size(path))
}

.fit <- function(frame, plant) {
  fits <- attr(frame, "fits")
  if (is.null(plant) && length(fits) == 1) plant <- names(fits)
  if (!isTRUE(plant %in% names(fits))) {
    stop("Give the whole result of leafsim_fit as the leaf, and as the plant one of: ", toString(names(fits)))
  }
  path <- tempfile()
  on.exit(unlink(path))
  writeBin(fits[[plant]], path)
  .leafsim("analysis.Fit")$load(.path(path), .leafsim("Leaf")$class)
}

.leaf <- function(leaf, plant = NULL) {
  if (is.data.frame(leaf)) return(.fit(leaf, plant)$model())
  if (leaf == "typical") return(.leafsim("Leaf")$typical())
  species <- vapply(.leafsim("Species")$values(), function(one) tolower(one$name()), "")
  if (!tolower(leaf) %in% species) stop("The leaf is a fit, or one of: typical, ", toString(species))
  .leafsim("Leaf")$of(.leafsim("Species")$valueOf(toupper(leaf)))
}

.with <- function(model, parameters) {
  Reduce(function(so_far, key) so_far$with(key, as.double(parameters[[key]])), names(parameters), model)
}

# A driver is a number, or a frame of seconds and values that are joined by straight lines.
.run <- function(model, log, drivers, seconds, every, plot) {
  if (sum(nzchar(names(drivers))) < length(drivers)) stop("Name each driver, as in ca = 800.")
  builder <- log$environment()$toBuilder()
  for (key in names(drivers)) {
    given <- drivers[[key]]
    points <- lapply(if (is.data.frame(given)) given[c("seconds", key)] else list(0, given), function(x) rJava::.jarray(as.double(x)))
    builder$set(key, .leafsim("Driver")$linear(points[[1]], points[[2]]))
  }
  span <- function(length) rJava::J("java.time.Duration")$ofMillis(rJava::.jlong(round(1000 * length)))
  duration <- if (is.null(seconds)) log$duration() else span(seconds)
  simulation <- .leafsim("Simulation")$of(model)$`in`(builder$build())
  if (!is.null(every)) simulation <- simulation$sampleEvery(span(every))
  result <- simulation$run(duration)
  for (key in .texts(result$ignoredDrivers())) warning("The model ignores ", key, ".", call. = FALSE)
  if (!is.null(plot)) result$plot(rJava::.jarray(character()))$save(.path(plot))
  frame <- .frame(result$seconds(), .texts(result$keys()), result$values, result$unit)
  list(frame = structure(frame, notes = .texts(log$notes())), simulation = simulation, duration = duration)
}
