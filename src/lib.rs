mod algebra;
mod algorithm;
mod code;
mod exercise;
mod explain;
mod notation;
mod trace;
