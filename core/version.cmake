set(steradian_version 0.1.0)
