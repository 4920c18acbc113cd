[(block) (array) (arguments) (comment)] @fold
