//! Graph kernels: graphlet embeddings and their baselines.
