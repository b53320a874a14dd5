scraper: scraper.yaml
