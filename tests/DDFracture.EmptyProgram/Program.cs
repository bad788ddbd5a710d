// The yardstick of the start-up benchmark: what the runtime alone takes.
return 0;
