mod algebra;
mod algorithm;
mod code;
mod notation;
mod trace;
