//! SVMs, model selection and experiments on graph kernels.
