"""Package metadata, read from nbdev's settings.ini."""

from configparser import ConfigParser
from pathlib import Path

from setuptools import find_packages, setup
from setuptools.command.build_py import build_py


class BuildWithoutIndex(build_py):
    """Leaves out _modidx.py, nbdev's index of the site."""

    def find_package_modules(self, package: str, package_dir: str) -> list[tuple[str, str, str]]:
        return [found for found in super().find_package_modules(package, package_dir) if found[1] != "_modidx"]


parser = ConfigParser(interpolation=None)
parser.read("settings.ini", encoding="utf-8")
settings = parser["DEFAULT"]
names = ("formats", "swan", "cluster", "pipeline", "dev")
extras = {name: settings[f"{name}_requirements"].split() for name in names}
extras["dev"] += extras["formats"] + extras["swan"] + extras["pipeline"]

setup(
    version=settings["version"],
    description=settings["description"],
    long_description=Path("README.md").read_text(encoding="utf-8"),
    long_description_content_type="text/markdown",
    author=settings["author"],
    license=settings["license"],
    keywords=settings["keywords"].split(),
    python_requires=f">={settings['min_python']}",
    packages=find_packages(include=["fragfda*"], exclude=["fragfda.experiments*"]),
    cmdclass={"build_py": BuildWithoutIndex},
    include_package_data=False,
    package_data={"fragfda": ["py.typed", "data/*"]},
    install_requires=settings["requirements"].split(),
    extras_require=extras,
    entry_points={"console_scripts": settings["console_scripts"].split()},
)
