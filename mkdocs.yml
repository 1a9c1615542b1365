# `make docs` gathers the pages in build/pages, and builds the site from them.
site_name: typemaps
docs_dir: build/pages
site_dir: build/site
use_directory_urls: false # so that it opens from the file system
exclude_docs: |
  __pycache__/
  /docs/theme/

theme:
  name: readthedocs
  custom_dir: docs/theme
  highlightjs: false # it would come from the network
  navigation_depth: 3
  sticky_navigation: false
extra_css: [site.css]

plugins:
  - search:
      separator: '[\s,=()/"]+' # not at hyphens, so that an option is one word

markdown_extensions:
  - toc:
      slugify: !!python/object/apply:pymdownx.slugs.slugify { kwds: { case: lower } } # as GitHub does
  - pymdownx.superfences
  - pymdownx.highlight:
      noclasses: true

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

nav:
  - Home: README.md
  - Contents: docs/README.md
  - Tutorial: docs/tutorial.md
  - Guides:
      - docs/guides/crank-rocker.md
      - docs/guides/from-cad.md
      - docs/guides/motor.md
      - docs/guides/lid.md
      - docs/guides/walking-leg.md
      - docs/guides/dwell.md
      - docs/guides/rssr.md
      - docs/guides/building.md
      - docs/guides/paper.md
      - docs/guides/explorer.md
  - Reference:
      - docs/reference/linkages.md
      - docs/reference/linkage-files.md
      - docs/reference/commands.md
      - docs/reference/options.md
      - docs/reference/files.md
      - JSON keys: docs/reference/json.md
      - docs/reference/python.md
  - More:
      - docs/method.md
      - docs/figures-and-limits.md
      - outputs/gallery/README.md
      - cad/README.md
      - docs/developing.md
