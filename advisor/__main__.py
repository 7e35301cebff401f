from advisor.cli import launch_and_exit

if __name__ == "__main__":
    launch_and_exit()
