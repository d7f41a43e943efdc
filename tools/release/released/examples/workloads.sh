ubi simulate power-cuts ab-update.mjs --depth 1
ubi simulate lifetime --size 16MiB --endurance 3000 --bytes-per-day 20MiB --workload lifetime-logger.mjs --size 4MiB --endurance 20
