"""The paper's multicut algorithm."""
