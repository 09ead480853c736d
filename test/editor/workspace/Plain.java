class Plain {
    int total = 1 + 2;
}
