//! Graph file formats and the data set catalogue of sge.
