This file is not part of the project.
