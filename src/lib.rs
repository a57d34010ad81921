mod algebra;
mod algorithm;
mod code;
mod exercise;
mod notation;
mod trace;
