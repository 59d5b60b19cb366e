import pytest
from hypothesis import HealthCheck, Phase, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    phases=[Phase.explicit, Phase.generate],  # shrinking a whole assessment takes minutes
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def log(tmp_path, monkeypatch):
    """Every test has a folder and a decision log of its own, and speaks English."""
    path = tmp_path / "log.sqlite"
    monkeypatch.setenv("CORROSION_ADVISOR_LOG", str(path))
    monkeypatch.setenv("CORROSION_ADVISOR_DEBUG", "1")
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    monkeypatch.delenv("COLUMNS", raising=False)
    monkeypatch.chdir(tmp_path)
    return path
