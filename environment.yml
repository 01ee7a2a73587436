# conda env create -f environment.yml
# pip installs the dependencies from pyproject.toml, so the two files cannot disagree.
name: deckcalc
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - pip
  - pip:
      - .
