fn main() {
    bench::run(&std::env::args().nth(1).unwrap_or_default());
}
