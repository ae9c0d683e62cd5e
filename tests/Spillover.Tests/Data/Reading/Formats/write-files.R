# Saves the prices of a CSV file as R's users do. Usage: Rscript write-files.R PRICES.csv FOLDER
suppressMessages({ library(zoo); library(xts) })
arguments <- commandArgs(trailingOnly = TRUE)
frame <- read.csv(arguments[1])
setwd(arguments[2])
frame$Date <- as.Date(frame$Date)
days <- frame$Date
prices <- as.matrix(frame[-1])
rows <- seq_along(days)

for (version in 2:3) {
  for (packing in c("none", "gzip", "bzip2", "xz")) {
    compress <- if (packing == "none") FALSE else packing
    saveRDS(frame, sprintf("daily-%s-%d.rds", packing, version), version = version, compress = compress)
    save(frame, file = sprintf("daily-%s-%d.rda", packing, version), version = version, compress = compress)
  }
  saveRDS(frame, sprintf("daily-ascii-%d.rds", version), version = version, ascii = TRUE)
  writeBin(serialize(frame, NULL, xdr = FALSE, version = version), sprintf("daily-native-%d.rds", version))
}

with_dates <- function(dates) { changed <- frame; changed$Date <- dates; changed }
saveRDS(structure(frame, class = c("tbl_df", "tbl", "data.frame")), "daily-tibble.rds")
saveRDS(with_dates(as.character(days)), "daily-text.rds")
saveRDS(with_dates(factor(days)), "daily-factor.rds")
saveRDS(with_dates(structure(as.integer(days), class = c("IDate", "Date"))), "daily-integer.rds")
saveRDS(with_dates(as.POSIXct(format(days), tz = "Asia/Tokyo")), "daily-tokyo.rds")
saveRDS(with_dates(as.POSIXct(paste(days, "22:00"), tz = "America/New_York")), "daily-new-york.rds")
saveRDS(with_dates(strptime(format(days), "%Y-%m-%d")), "daily-posixlt.rds")
saveRDS(data.frame(prices, row.names = format(days)), "daily-row-names.rds")
saveRDS(`rownames<-`(prices, format(days)), "daily-matrix.rds")
saveRDS(t(`rownames<-`(prices, format(days))), "daily-across.rds")
saveRDS(zoo(prices, days), "daily-zoo.rds")
saveRDS(xts(prices, days), "daily-xts.rds")
saveRDS(xts(prices, as.POSIXct(format(days), tz = "Europe/Berlin")), "daily-xts-berlin.rds")
saveRDS(cbind(number = rows, text = as.character(rows), open = rows > 3, with_dates(sort(days))), "daily-compact.rds")
long <- data.frame(Date = days, Ticker = rep(factor(colnames(prices)), each = length(days)), Close = c(prices))
saveRDS(long, "daily-long.rds")
each <- lapply(frame[-1], xts, order.by = days)
saveRDS(each, "daily-list.rds")
save(list = names(each), envir = as.environment(each), file = "daily-series-each.RData")

model <- lm(Japan ~ Chile, frame)
compiled <- compiler::cmpfun(function(x, ...) { inner <- function(y) y + x; for (i in 1:3) x <- inner(x); stop("ran") })
delayedAssign("promise", stop("ran"))
setClass("Fit", representation(value = "numeric"))
others <- list(new("Fit", value = 1), new.env(), sum, quote(a + b), 1i, as.raw(1:3),
               stdin(), asNamespace("stats"), median)
small <- head(frame, 3)
for (ascii in c(FALSE, TRUE)) {
  save(model, compiled, promise, others, small, frame,
       file = sprintf("daily-workspace-%s.RData", ascii), ascii = ascii, eval.promises = FALSE)
}
save(compiled, others, small, file = "mixed.RData", compress = FALSE)
save(model, compiled, file = "no-table.RData")

saveRDS(ts(prices, start = c(2012, 2), frequency = 12), "monthly-ts.rds")
saveRDS(zoo(prices, as.yearmon(2012 + rows / 12)), "monthly-zoo.rds")
saveRDS(xts(prices, as.yearmon(2012 + rows / 12)), "monthly-xts.rds")
saveRDS(ts(prices, start = c(1990, 2), frequency = 4), "quarterly-ts.rds")
saveRDS(with_dates(as.yearqtr(1990 + rows / 4)), "quarterly-frame.rds")
saveRDS(ts(prices, start = 1900), "yearly-ts.rds")
saveRDS(ts(prices, start = 1991, frequency = 260), "undated-ts.rds")
saveRDS(zoo(prices), "undated-zoo.rds")
saveRDS(unname(prices), "undated-matrix.rds")

saveRDS(data.frame(Date = days[1:3], Whole = c(7L, NA, 9L), Real = c(NaN, 1.5, NA)), "gaps.rds")
saveRDS(data.frame(Date = days[1:3], A = c(1.5, Inf, 2.5), B = 3.5), "infinite.rds")
hours <- as.POSIXct("2022-07-01 10:00", tz = "America/New_York") + 3600 * 0:5
saveRDS(xts(cbind(A = 1:6 + 0.5), hours), "hours.rds")
saveRDS(with_dates(.POSIXct(as.numeric(as.POSIXct(format(days), tz = "Asia/Tokyo")))), "no-zone.rds")
accents <- setNames(frame[1:3], c("Date", iconv("P\u00e9trole", "UTF-8", "latin1"), "\u9ec4\u91d1"))
saveRDS(accents, "accents.rds")
saveRDS(accents, "accents-ascii.rds", ascii = TRUE)
saveRDS(Reduce(function(inner, level) list(inner), 1:2000, frame), "deep.rds")
saveRDS(structure(list(a = 1:2e9), class = "data.frame", row.names = c(NA, -2e9L)), "boast.rds")
